(** * Derivations, as a program

    A ledger has a fixed k and a fixed basis, and holds canonical vectors on wedges, by level and μ.
    Each step builds a self-dual vector from earlier ones, which is entered only if it meets (G̃1)
    for that basis. A refused step enters nothing, and the replay goes on. *)

From GoodmanWenzl Require Import Spec Vectors Relations Bar Canonical Relabel Growth Nodes Fock.
From GoodmanWenzl Require Import Truncation Collect Check CrossRule.
Open Scope lazy_bool_scope.

(** A polynomial is a list of pairs (exponent, coefficient). *)
Definition polynomial := list (Z * Z).

Inductive step :=
(** V itself, checked by the bar. *)
| Start (l : Z) (mu : list Z) (V : vector)
(** G̃(ν), with the full columns of μ added. *)
| Shift (l : Z) (mu nu : list Z)
(** f_{r_s}^(m_s) … f_{r_1}^(m_1) G̃(ν) − Σ γ·G̃(λ), given the pairs (r, m) and the pairs (λ, γ). *)
| Induce (l : Z) (mu nu : list Z) (runs : list (Z * Z)) (corrections : list (list Z * polynomial))
(** G̃(ν) of level l + 1, with its empty runner 0 taken out. *)
| Runner (l : Z) (mu nu : list Z)
(** (C − v − 1/v) G̃(ν) − Σ γ·G̃(λ), where C crosses the wall between the residues r and r + gap. *)
| Cross (l : Z) (mu nu : list Z) (r gap : Z) (corrections : list (list Z * polynomial)).

(** ** The store

    A binary trie on a code of the list l :: μ. The list is kept with the vector and compared on
    look-up, so nothing rests on the code. *)

Inductive store := Leaf | Node (zero : store) (here : option (list Z * vector)) (one : store).

Fixpoint pack (p rest : positive) : positive :=
  match p with 1 => rest~0~0 | q~0 => (pack q rest)~0~1 | q~1 => (pack q rest)~1~1 end%positive.
Definition code (name : list Z) : positive := fold_right (fun a => pack (Z.to_pos a)) xH name.

Fixpoint fetch (p : positive) (t : store) : option (list Z * vector) :=
  match t, p with
  | Leaf, _ => None
  | Node _ here _, xH => here
  | Node zero _ _, xO q => fetch q zero
  | Node _ _ one, xI q => fetch q one
  end.

Fixpoint put (p : positive) (item : list Z * vector) (t : store) : store :=
  let '(zero, here, one) := match t with Leaf => (Leaf, None, Leaf) | Node a b c => (a, b, c) end in
  match p with
  | xH => Node zero (Some item) one
  | xO q => Node (put q item zero) here one
  | xI q => Node zero here (put q item one)
  end.

Lemma fetch_put item p : forall q t,
  fetch q (put p item t) = Some item \/ fetch q (put p item t) = fetch q t.
Proof.
  induction p as [p IH|p IH|]; intros [q|q|] [|zero here one]; cbn [put fetch]; auto;
    try (destruct (IH q Leaf) as [-> | ->]; auto); right; now destruct q.
Qed.

Definition established (t : store) (l : Z) (mu : list Z) : option vector :=
  match fetch (code (l :: mu)) t with
  | Some (name, G) => match compare_tuples name (l :: mu) with Eq => Some G | _ => None end
  | None => None
  end.

(** ** The rules *)

Notation "'do' x <- a ; b" := (match a with Some x => b | None => None end)
  (at level 200, x name, a at level 100, b at level 200).

Fixpoint apply_runs (k : nat) (l : Z) (runs : list (Z * Z)) (V : vector) : option vector :=
  match runs with
  | [] => Some V
  | (r, m) :: rest =>
      if (0 <=? r) &&& (r <? l) &&& (1 <=? m) then
        (* Any m above k gives 0, so a huge m need not be written in unary. *)
        let m := Z.to_nat (Z.min m (Z.of_nat k + 1)) in
        apply_runs k l rest (collect (linear (grow l (entry_residue k r) m) V))
      else None
  end.

Definition as_vector (gamma : polynomial) : vector := map (fun '(e, c) => c ·v^ e · []) gamma.
Definition mirror (V : vector) : vector := map (fun '(c ·v^ e · x) => c ·v^ (- e) · x) V.

Fixpoint subtract_multiple (gamma G V : vector) : vector :=
  match gamma with
  | [] => V
  | c ·v^ e · _ :: rest => subtract_multiple rest G (merge V (times (- c) e G))
  end.

Fixpoint correct (t : store) (l : Z) (corrections : list (list Z * polynomial)) (V : vector) :=
  match corrections with
  | [] => Some V
  | (lam, gamma) :: rest =>
      do G <- established t l lam;
      let gamma := collect (as_vector gamma) in
      if agrees (mirror gamma) gamma then correct t l rest (subtract_multiple gamma G V) else None
  end.

Definition v_plus_inverse : vector := [1 ·v^ -1 · []; 1 ·v^ 1 · []].

Definition apply_cross (k : nat) (l r gap : Z) (V : vector) : option vector :=
  if (0 <=? r) &&& (r <? l) then
    do W <- cross_wall l (entry_residue k r) gap V; Some (subtract_multiple v_plus_inverse V W)
  else None.

Definition off_runner (l a : Z) : bool := negb (a mod (l + 1) =? 0).
Definition remove_runner (l a : Z) : Z := l * (a / (l + 1)) + a mod (l + 1) - 1.

(** The vector that a step describes. Whichever rule it follows, this is self-dual. *)
Definition described (b : kind) (k : nat) (t : store) (s : step) : option vector :=
  match s with
  | Start l mu V => if check_for b k l mu V then Some (collect (wedges k V)) else None
  | Shift l mu nu =>
      do G <- established t l nu; let m := part mu (k - 1) in Some (rename (map (fun a => a + m)) G)
  | Induce l _ nu runs corrections =>
      do G <- established t l nu; do V <- apply_runs k l runs G; correct t l corrections V
  | Runner l _ nu =>
      do G <- established t (l + 1) nu;
      if all_terms (forallb (off_runner l)) G then Some (rename (map (remove_runner l)) G) else None
  | Cross l _ nu r gap corrections =>
      do G <- established t l nu; do V <- apply_cross k l r gap G; correct t l corrections V
  end.

Definition target (s : step) : Z * list Z :=
  match s with
  | Start l mu _ | Shift l mu _ | Induce l mu _ _ _ | Runner l mu _ | Cross l mu _ _ _ _ => (l, mu)
  end.

Definition carry_out (b : kind) (k : nat) (t : store) (s : step) : option store :=
  let (l, mu) := target s in
  if (1 <=? k)%nat &&& (2 <=? l) &&& fitsb k mu then
    do G <- described b k t s;
    if meets_G1_for b (plus_rho k mu) G then Some (put (code (l :: mu)) (l :: mu, G) t) else None
  else None.

Record ledger := { rows : nat; vectors : store }.

Definition replay_for (b : kind) (k : nat) (steps : list step) : ledger :=
  {| rows := k;
     vectors := fold_left (fun t s => match carry_out b k t s with Some t' => t' | None => t end)
                          steps Leaf |}.
Definition replay := replay_for Plus.
Definition minus_replay := replay_for Minus.

(** For each step in turn, whether it is accepted. *)
Fixpoint accepted_from (b : kind) (k : nat) (t : store) (steps : list step) : list bool :=
  match steps with
  | [] => []
  | s :: rest => match carry_out b k t s with
                 | Some t' => true :: accepted_from b k t' rest
                 | None => false :: accepted_from b k t rest
                 end
  end.
Definition accepted (k : nat) : list step -> list bool := accepted_from Plus k Leaf.
Definition minus_accepted (k : nat) : list step -> list bool := accepted_from Minus k Leaf.

(** Whether the ledger holds V for μ. Its own number of rows must cut the vector as k does. *)
Definition derived (L : ledger) (k : nat) (l : Z) (mu : list Z) (V : vector) : bool :=
  match established (vectors L) l mu with
  | Some G => let W := collect V in
              (1 <=? k)%nat &&& (rows_needed k mu =? rows_needed (rows L) mu)%nat
              &&& all_terms (fitsb (rows L)) W &&& agrees (wedges (rows L) W) G
  | None => false
  end.

Definition derived_unlimited (L : ledger) (l : Z) (mu : list Z) (V : vector) : bool :=
  derived L (S (Z.to_nat (sum mu))) l mu V.

(** ** Soundness *)

Definition sound (b : kind) (k : nat) (t : store) := forall p l mu G,
  fetch p t = Some (l :: mu, G) -> 2 <= l /\ fits k mu /\ canonical_for b l (plus_rho k mu) G.

Lemma established_sound b k t l mu G : sound b k t -> established t l mu = Some G ->
  2 <= l /\ fits k mu /\ canonical_for b l (plus_rho k mu) G.
Proof.
  unfold established. intros S. destruct (fetch _ t) as [[name G']|] eqn:E; [|easy].
  destruct (compare_tuples _ _) eqn:C; try easy. apply compare_tuples_eq in C as ->.
  intros [= ->]. eauto.
Qed.

Lemma apply_runs_self_dual k l runs W : 2 <= l ->
  forall V, self_dual l V -> apply_runs k l runs V = Some W -> self_dual l W.
Proof.
  intros Hl. induction runs as [|[r m] runs IH]; intros V S; cbn [apply_runs]; [congruence|].
  destruct ((0 <=? r) &&& (r <? l) &&& (1 <=? m)); [|easy]. apply IH.
  eapply self_dual_equal; [symmetry; apply collect_equal|now apply grow_self_dual].
Qed.

Lemma multiple_self_dual l gamma G :
  mirror gamma == gamma -> self_dual l G -> self_dual l (linear (fun _ => G) gamma).
Proof.
  intros M [D S]. split; [now apply supported_linear; intros x e _|]. rewrite <- M at 2. clear M.
  induction gamma as [|[c e x] gamma IH]; [easy|]. cbn [linear flat_map mirror map].
  rewrite reversed_app, reversed_times, S. now apply app_wedge.
Qed.

Lemma subtract_multiple_equal gamma G :
  forall V, minus V (linear (fun _ => G) gamma) == subtract_multiple gamma G V.
Proof.
  induction gamma as [|[c e x] gamma IH]; intros V; cbn [subtract_multiple]; [|rewrite <- IH];
    apply value_equal; intros phi; autorewrite with value; cbn [value]; lia.
Qed.

Lemma subtract_multiple_self_dual l gamma G V : mirror gamma == gamma ->
  self_dual l G -> self_dual l V -> self_dual l (subtract_multiple gamma G V).
Proof.
  intros. eapply self_dual_equal; [apply subtract_multiple_equal|].
  now apply self_dual_app, self_dual_integer, multiple_self_dual.
Qed.

Lemma correct_self_dual b k t l corrections W : sound b k t ->
  forall V, self_dual l V -> correct t l corrections V = Some W -> self_dual l W.
Proof.
  intros St. induction corrections as [|[lam gamma] rest IH]; intros V S; cbn [correct];
    [congruence|].
  destruct (established t l lam) as [G|] eqn:E; [|easy]. destruct (agrees _ _) eqn:M; [|easy].
  apply IH, subtract_multiple_self_dual; auto using agrees_equal.
  now apply (established_sound b k) in E as (_ & _ & _ & ?).
Qed.

Lemma apply_cross_self_dual k l r gap V W :
  self_dual l V -> apply_cross k l r gap V = Some W -> self_dual l W.
Proof.
  intros S. unfold apply_cross. destruct ((0 <=? r) &&& (r <? l)); [|easy].
  destruct (cross_wall _ _ _ _) as [U|] eqn:C; [|easy]. intros E.
  replace W with (subtract_multiple v_plus_inverse V U) by congruence.
  apply subtract_multiple_self_dual; [now apply agrees_equal|easy|].
  eapply cross_wall_self_dual; eauto.
Qed.

Lemma runner_relabels l : 2 <= l -> relabels (l + 1) l (off_runner l) (remove_runner l).
Proof.
  intros Hl. unfold off_runner, remove_runner. split.
  - intros a n. rewrite Z_mod_plus_full, Z.div_add by lia. split; [easy|lia].
  - intros a b. compare_all; try easy. intros _ _ H.
    pose proof (Z.div_mod a (l + 1)). pose proof (Z.mod_pos_bound a (l + 1)).
    pose proof (Z.div_mod b (l + 1)). pose proof (Z.mod_pos_bound b (l + 1)).
    assert (C : a / (l + 1) = b / (l + 1) \/ a / (l + 1) < b / (l + 1))
      by (apply or_comm, Z.lt_eq_cases, Z.div_le_mono; lia).
    destruct C; nia.
Qed.

Lemma described_self_dual b k t s W :
  sound b k t -> 2 <= fst (target s) -> described b k t s = Some W -> self_dual (fst (target s)) W.
Proof.
  intros St. destruct s as [l mu V|l mu nu|l mu nu runs corrections|l mu nu
                           |l mu nu r gap corrections];
    cbn [target fst described]; intros Hl;
    try (destruct (established t _ nu) as [G|] eqn:E; [|easy];
         apply (established_sound b k) in E as (Hl' & _ & _ & S); [|easy]).
  - destruct (check_for b k l mu V) eqn:C; [|easy]. intros [= <-].
    apply check_correct, is_canonical_iff in C as (_ & _ & _ & S); [|easy].
    revert S. apply self_dual_equal. now rewrite collect_equal, wedges_equal.
  - intros [= <-]. apply (relabel_self_dual Hl (shift_relabels l _)); [apply everywhere|easy].
  - destruct (apply_runs k l runs G) as [V|] eqn:R; [|easy].
    eauto using correct_self_dual, apply_runs_self_dual.
  - destruct (all_terms _ G) eqn:A; [|easy]. intros [= <-].
    apply (relabel_self_dual Hl' (runner_relabels l Hl)); auto using all_terms_supported.
  - destruct (apply_cross k l r gap G) as [V|] eqn:R; [|easy].
    eauto using correct_self_dual, apply_cross_self_dual.
Qed.

Lemma carry_out_sound b k t s t' : sound b k t -> carry_out b k t s = Some t' -> sound b k t'.
Proof.
  intros St. unfold carry_out. pose proof (described_self_dual b k t s) as S.
  destruct (target s) as [l mu].
  destruct ((1 <=? k)%nat &&& (2 <=? l) &&& fitsb k mu) eqn:A; [|easy].
  apply lazy_and in A as [[_ Hl%Z.leb_le]%lazy_and Hmu%fitsb_fits].
  destruct (described b k t s) as [G|]; [|easy]. destruct (meets_G1_for b _ G) eqn:M; [|easy].
  generalize (code (l :: mu)). intros q [= <-] p l' mu' G'.
  destruct (fetch_put (l :: mu, G) q p t) as [-> | ->]; [|apply St].
  intros [= <- <- <-]. repeat (split; [easy|]). split; auto using meets_G1_for_sound.
Qed.

Lemma replay_is_sound b k steps : sound b k (vectors (replay_for b k steps)).
Proof.
  cbn [replay_for vectors]. assert (S : sound b k Leaf) by now intros []. revert S. generalize Leaf.
  induction steps as [|s steps IH]; intros t S; [easy|]. apply IH.
  destruct (carry_out b k t s) eqn:E; eauto using carry_out_sound.
Qed.

Lemma derived_level_and_vector b K steps k l mu V :
  derived (replay_for b K steps) k l mu V = true -> 2 <= l /\ is_canonical_for b k l mu V.
Proof.
  unfold derived. destruct (established _ l mu) as [G|] eqn:E; [|easy]. cbn [rows replay_for].
  apply (established_sound b K) in E as (Hl & Hmu & C); [|apply replay_is_sound].
  intros [[[_ R%Nat.eqb_eq]%lazy_and HV%all_fit]%lazy_and E%agrees_equal]%lazy_and.
  rewrite wedges_equal, collect_equal in *. split; [easy|].
  apply (is_canonical_rows b k K), is_canonical_iff; auto. repeat (split; [easy|]).
  now apply (canonical_equal l _ G).
Qed.

Theorem derived_correct b K steps k l mu V :
  derived (replay_for b K steps) k l mu V = true -> is_canonical_for b k l mu V.
Proof. now intros []%derived_level_and_vector. Qed.

Theorem derived_unlimited_correct b K steps l mu V :
  derived_unlimited (replay_for b K steps) l mu V = true -> is_unlimited_for b l mu V.
Proof. intros [Hl C]%derived_level_and_vector. eapply is_canonical_unlimited_iff, C; lia. Qed.
