(** * The definitions that a reader must agree with

    Numbers refer to Goodman and Wenzl, arXiv math/9807014. [Theorems.v] states what is proved
    about these definitions. Rows and columns are counted from 0. *)

From Coq Require Export ZArith List Bool.
Export ListNotations.
Open Scope Z_scope.

(** ** Vectors

    A vector is a sum of terms c·v^e·x, listed in any order, where x is a list of integers. *)

Inductive term := Term (c e : Z) (x : list Z).
Notation "c '·v^' e '·' x" := (Term c e x) (at level 40, e at level 35, x at level 35).
Definition vector := list term.

(** The integer that multiplies v^e·x in V. *)
Fixpoint coefficient (V : vector) (x : list Z) (e : Z) : Z :=
  match V with
  | [] => 0
  | c ·v^ n · y :: rest =>
      (if list_eq_dec Z.eq_dec y x then if n =? e then c else 0 else 0) + coefficient rest x e
  end.

Definition equal (V W : vector) := forall x e, coefficient V x e = coefficient W x e.
Infix "==" := equal (at level 70).

(** Every x that occurs in V has the property P. *)
Definition supported (P : list Z -> Prop) (V : vector) :=
  forall x e, coefficient V x e <> 0 -> P x.

(** The vector x; the multiple c·v^e·V; and V with g(x) for each x. The sum is [V ++ W]. *)
Definition basis (x : list Z) : vector := [1 ·v^ 0 · x].
Definition times (c e : Z) (V : vector) : vector :=
  map (fun '(d ·v^ n · x) => (c * d) ·v^ (e + n) · x) V.
Definition rename (g : list Z -> list Z) (V : vector) : vector :=
  map (fun '(c ·v^ e · x) => c ·v^ e · g x) V.

(** The linear map that takes each x to T(x). *)
Definition linear (T : list Z -> vector) (V : vector) : vector :=
  flat_map (fun '(c ·v^ e · x) => times c e (T x)) V.

Definition sum (x : list Z) : Z := fold_right Z.add 0 x.
Definition count {A} (test : A -> bool) (x : list A) : Z := Z.of_nat (length (filter test x)).

(** ** Diagrams and the Fock space F_k (§2, §4) *)

(** A diagram is the list of its positive parts, from the largest. ∅ is the empty list. *)
Fixpoint diagram (lam : list Z) : Prop :=
  match lam with [] => True | a :: rest => 0 < a /\ hd 0 rest <= a /\ diagram rest end.
Definition part (lam : list Z) (i : nat) : Z := nth i lam 0.

Definition fits (k : nat) (lam : list Z) := diagram lam /\ (length lam <= k)%nat.
Definition in_F (k : nat) (V : vector) := supported (fits k) V.
Definition truncate (k : nat) (V : vector) : vector :=
  filter (fun '(_ ·v^ _ · lam) => length lam <=? k)%nat V.

(** ** The operators f_r^(m) on F_k (equation 3.1, Lemma 3.6) *)

(** The residue of a node is column − row. §2 prints row − column, but §5 needs this. *)
Definition residue (l : Z) (row : nat) (column : Z) : Z := (column - Z.of_nat row) mod l.

Definition is_indent (l r : Z) (lam : list Z) (i : nat) : bool :=
  (residue l i (part lam i) =? r) && ((i =? 0)%nat || (part lam i <? part lam (i - 1))).
Definition is_removable (l r : Z) (lam : list Z) (i : nat) : bool :=
  (residue l i (part lam i - 1) =? r) && (part lam (S i) <? part lam i).
Definition indent_rows (k : nat) (l r : Z) (lam : list Z) := filter (is_indent l r lam) (seq 0 k).

(** All ways to choose m of the rows, each in the order given. *)
Fixpoint choose (m : nat) (rows : list nat) {struct rows} : list (list nat) :=
  match m, rows with
  | O, _ => [[]]
  | S _, [] => []
  | S m', i :: rest => map (cons i) (choose m' rest) ++ choose m rest
  end.

Definition listed (i : nat) (rows : list nat) : bool := existsb (Nat.eqb i) rows.
Definition add_nodes (k : nat) (lam : list Z) (rows : list nat) : list Z :=
  filter (Z.ltb 0) (map (fun i => part lam i + Z.b2z (listed i rows)) (seq 0 k)).

(** N(λ, μ), for μ = λ with a node added in each of the rows. Each added node counts the indent
    r-nodes above it that are not added, less the removable r-nodes above it. *)
Definition N_exponent (l r : Z) (lam : list Z) (rows : list nat) : Z :=
  sum (map (fun i => count (fun j => is_indent l r lam j && negb (listed j rows)) (seq 0 i)
                     - count (is_removable l r lam) (seq 0 i)) rows).

Definition f (k : nat) (l r : Z) (m : nat) : vector -> vector :=
  linear (fun lam => map (fun rows => 1 ·v^ N_exponent l r lam rows · add_nodes k lam rows)
                         (choose m (indent_rows k l r lam))).

(** The self-dual elements of M_k, as the paper has them: whatever is built from ∅ by the f_r^(m),
    sums, and self-dual multiples. *)
Inductive built (k : nat) (l : Z) : vector -> Prop :=
| built_empty : built k l (basis [])
| built_f r m V : 0 <= r < l -> built k l V -> built k l (f k l r m V)
| built_sum V W : built k l V -> built k l W -> built k l (V ++ W)
| built_integer c V : built k l V -> built k l (times c 0 V)
| built_symmetric e V : built k l V -> built k l (times 1 e V ++ times 1 (- e) V)
| built_equal V W : V == W -> built k l V -> built k l W.

(** ** The bar involution on F_k, by the formula of Leclerc and Thibon

    A list x of integers also stands for the wedge u_{x_1} ∧ … ∧ u_{x_k}, and λ for λ + ρ. *)

Fixpoint plus_rho (k : nat) (lam : list Z) : list Z :=
  match k with O => [] | S k' => hd 0 lam + Z.of_nat k' :: plus_rho k' (tl lam) end.
Definition on_wedges (k : nat) : vector -> vector := rename (plus_rho k).

Fixpoint decreasing (x : list Z) : Prop :=
  match x with [] => True | a :: rest => Forall (fun b => b < a) rest /\ decreasing rest end.

(** u_a ∧ u_b, for a ≤ b. *)
Definition exchange (l a b : Z) : vector :=
  let r := (b - a) mod l in
  if a =? b then []
  else if r =? 0 then [-1 ·v^ 0 · [b; a]]
  else if r =? b - a then [-1 ·v^ -1 · [b; a]]
  else [-1 ·v^ -1 · [b; a]; -1 ·v^ 0 · [b - r; a + r]; -1 ·v^ -1 · [a + r; b - r]].
Definition exchange_between (l : Z) (p : list Z) (a b : Z) (q : list Z) : vector :=
  rename (fun pair => p ++ pair ++ q) (exchange l a b).

(** Any number of exchanges, in any terms and at any places, collecting terms at will. *)
Inductive rewrites (l : Z) : vector -> vector -> Prop :=
| by_collecting V W : V == W -> rewrites l V W
| by_exchange c e p a b q V : a <= b ->
    rewrites l (c ·v^ e · (p ++ a :: b :: q) :: V) (times c e (exchange_between l p a b q) ++ V)
| by_steps U V W : rewrites l U V -> rewrites l V W -> rewrites l U W.

(** α(x), the number of pairs of entries that differ modulo l; and (−1)^{k(k−1)/2}. *)
Definition congruent (l a b : Z) : bool := a mod l =? b mod l.
Fixpoint alpha (l : Z) (x : list Z) : Z :=
  match x with [] => 0 | a :: rest => count (fun b => negb (congruent l a b)) rest + alpha l rest
  end.
Definition sign (x : list Z) : Z := let k := Z.of_nat (length x) in (-1) ^ (k * (k - 1) / 2).

Definition reversed (l : Z) (V : vector) : vector :=
  map (fun '(c ·v^ e · x) => (sign x * c) ·v^ (alpha l x - e) · rev x) V.

(** W is the bar of V: reverse each wedge of V, and rewrite until all are diagrams again. *)
Definition bar_is (k : nat) (l : Z) (V W : vector) :=
  in_F k V /\ in_F k W /\ rewrites l (reversed l (on_wedges k V)) (on_wedges k W).

(** ** The canonical basis (Lemma 4.1, Theorem 3.1) *)

(** (G̃1): V ≡ μ modulo vL. The paper prints L for vL. *)
Definition G1 (mu : list Z) (V : vector) :=
  forall lam e, e <= 0 -> coefficient V lam e = coefficient (basis mu) lam e.

(** (G̃2): V is self-dual. *)
Definition G2 (k : nat) (l : Z) (V : vector) := bar_is k l V V.

(** V is G̃(μ), with at most k rows. So d_λμ(v) is the sum of [coefficient V lam e]·v^e. *)
Definition is_canonical (k : nat) (l : Z) (mu : list Z) (V : vector) := G1 mu V /\ G2 k l V.

(** V is G(μ), with no limit on rows: cut to any k rows that hold μ, it is G̃(μ). *)
Definition is_canonical_unlimited (l : Z) (mu : list Z) (V : vector) :=
  supported diagram V /\ forall k, (length mu <= k)%nat -> is_canonical k l mu (truncate k V).
