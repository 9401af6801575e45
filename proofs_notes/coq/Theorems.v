(** * What is proved

    The terms are those of [Spec.v], but for the programs of [Check.v] and [Ledger.v], which need
    not be read: the theorems say what their answers mean. [Examples.v] meets every premise. *)

From GoodmanWenzl Require Export Spec.
From GoodmanWenzl Require Import Straightening Fock Truncation Check Ledger.

(** ** The bar *)

(** Any sum of wedges can be rewritten into decreasing ones, and every order gives one result. *)
Theorem straightening_well_defined : forall l V, 2 <= l ->
  exists W, (rewrites l V W /\ supported decreasing W) /\
            forall W', rewrites l V W' -> supported decreasing W' -> W' == W.
Proof. exact straightening_exists_unique. Qed.

(** Each vector of F_k has one bar, and any rewriting that ends in decreasing wedges finds it. *)
Theorem bar_well_defined : forall k l V, 2 <= l -> in_F k V ->
  exists W, bar_is k l V W /\ (forall W', bar_is k l V W' -> W' == W) /\
    forall U, rewrites l (reversed l (on_wedges k V)) U -> supported decreasing U ->
              U == on_wedges k W.
Proof. exact bar_exists_unique. Qed.

Theorem bar_antilinear : forall k l c e V V' W W', 2 <= l ->
  bar_is k l V V' -> bar_is k l W W' -> bar_is k l (times c e V ++ W) (times c (- e) V' ++ W').
Proof. exact bar_is_antilinear. Qed.

Theorem bar_involution : forall k l V W, 2 <= l -> bar_is k l V W -> bar_is k l W V.
Proof. exact bar_is_symmetric. Qed.

Theorem bar_commutes_with_f : forall k l r m V W, 2 <= l -> 0 <= r < l ->
  bar_is k l V W -> bar_is k l (f k l r m V) (f k l r m W).
Proof. exact bar_is_f. Qed.

Theorem bar_commutes_with_truncation : forall k K l V W, 2 <= l -> (k <= K)%nat ->
  bar_is K l V W -> bar_is k l (truncate k V) (truncate k W).
Proof. exact bar_is_truncate. Qed.

(** ** The canonical basis *)

(** Lemma 4.1, for every μ: exactly one vector meets (G̃1) and (G̃2). *)
Theorem canonical_exists_unique : forall k l mu, 2 <= l -> fits k mu ->
  exists V, is_canonical k l mu V /\ forall W, is_canonical k l mu W -> W == V.
Proof. exact is_canonical_exists_unique. Qed.

(** A vector that is self-dual in the paper's sense, and meets (G̃1), is that one. *)
Theorem canonical_is_the_papers : forall k l mu V, 2 <= l ->
  built k l V -> G1 mu V -> is_canonical k l mu V.
Proof. exact built_canonical. Qed.

(** §4: with fewer rows, G̃(μ) loses its long diagrams and is otherwise the same. *)
Theorem canonical_truncation : forall k K l mu V, 2 <= l -> (length mu <= k <= K)%nat ->
  is_canonical K l mu V -> is_canonical k l mu (truncate k V).
Proof. exact is_canonical_truncate. Qed.

(** Every k ≥ |μ| gives one vector, which is G(μ). *)
Theorem canonical_enough_rows : forall k l mu V, 2 <= l -> sum mu <= Z.of_nat k ->
  is_canonical_unlimited l mu V <-> is_canonical k l mu V.
Proof. exact is_canonical_unlimited_iff. Qed.

Theorem canonical_unlimited_exists_unique : forall l mu, 2 <= l -> diagram mu ->
  exists V, is_canonical_unlimited l mu V /\ forall W, is_canonical_unlimited l mu W -> W == V.
Proof. exact unlimited_exists_unique. Qed.

(** ** The programs *)

Theorem compute_bar_sound : forall k l V W, 2 <= l -> compute_bar k l V = Some W -> bar_is k l V W.
Proof. exact compute_bar_correct. Qed.

Theorem check_sound : forall k l mu V, check k l mu V = true -> is_canonical k l mu V.
Proof. exact check_correct. Qed.

Theorem check_unlimited_sound : forall l mu V,
  check_unlimited l mu V = true -> is_canonical_unlimited l mu V.
Proof. exact check_unlimited_correct. Qed.

Theorem replay_sound : forall K steps k l mu V,
  derived (replay K steps) k l mu V = true -> is_canonical k l mu V.
Proof. exact derived_correct. Qed.

Theorem replay_unlimited_sound : forall K steps l mu V,
  derived_unlimited (replay K steps) l mu V = true -> is_canonical_unlimited l mu V.
Proof. exact derived_unlimited_correct. Qed.
