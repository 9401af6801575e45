(** * The bar check, as a program

    It straightens the whole vector at once, one place at a time and the widest gap first, so that
    terms that are going to cancel meet early. Only soundness is proved: no move changes the
    wedge. *)

From GoodmanWenzl Require Import Spec Vectors Relations Bar Diagrams Fock Truncation Collect.
Open Scope lazy_bool_scope.

(** ** Loops with cheap fuel *)

Inductive progress (A : Type) := Again (state : A) | Done (state : A).
Arguments Again {A}.
Arguments Done {A}.

Definition state {A} (p : progress A) : A := match p with Again a | Done a => a end.

(** Up to 2^depth turns, stopping at the first [Done]. *)
Fixpoint turns {A} (turn : A -> progress A) (depth : nat) (a : A) : progress A :=
  match depth with
  | O => turn a
  | S d => match turns turn d a with Again b => turns turn d b | done => done end
  end.
Definition loop {A} (turn : A -> progress A) (a : A) : A := state (turns turn 50 a).

Lemma loop_invariant {A} (P : A -> Prop) turn a :
  (forall a, P a -> P (state (turn a))) -> P a -> P (loop turn a).
Proof.
  intros H. unfold loop. generalize 50%nat. intros d. revert a.
  induction d as [|d IH]; intros a Ha; cbn [turns]; [auto|].
  specialize (IH a Ha) as I. destruct (turns turn d a); auto.
Qed.

(** ** Straightening *)

(** x_{i+1} − x_i, which is negative if the two are in order. *)
Fixpoint gap (i : nat) (x : list Z) : Z :=
  match i, x with
  | O, a :: b :: _ => b - a
  | S i', _ :: rest => gap i' rest
  | _, _ => -1
  end.
Definition term_gap (i : nat) (t : term) : Z := let '(_ ·v^ _ · x) := t in gap i x.

Definition exchange_at (l : Z) (i : nat) (x : list Z) : vector :=
  match skipn i x with
  | a :: b :: q => if a <=? b then exchange_between l (firstn i x) a b q else basis x
  | _ => basis x
  end.

Definition split_off (i : nat) : vector -> vector * vector :=
  partition (fun t => term_gap i t <? 0).

(** Exchange, at place i, the waiting terms whose gap there is widest. *)
Definition exchange_widest (l : Z) (i : nat) '((settled, waiting) : vector * vector) :=
  match waiting with
  | [] => Done (settled, waiting)
  | _ => let widest := fold_left (fun g t => Z.max g (term_gap i t)) waiting 0 in
         let (now, later) := partition (fun t => term_gap i t =? widest) waiting in
         let (sorted, unsorted) := split_off i (linear (exchange_at l i) (collect now)) in
         Again (sorted ++ settled, unsorted ++ later)
  end.

(** Put place i in order. If that changed anything go right, and otherwise left. *)
Definition visit_place (l : Z) '((i, V) : nat * vector) :=
  match split_off i V with
  | (_, []) => match i with O => Done (i, V) | S j => Again (j, V) end
  | (sorted, unsorted) =>
      let (settled, waiting) := loop (exchange_widest l i) ([], unsorted) in
      Again (S i, merge sorted (collect (waiting ++ settled)))
  end.

Definition straighten_all (k : nat) (l : Z) (V : vector) : vector :=
  snd (loop (visit_place l) ((k - 2)%nat, collect V)).

Lemma value_partition phi test V :
  value phi V = value phi (fst (partition test V)) + value phi (snd (partition test V)).
Proof.
  induction V as [|[c e x] V IH]; [easy|]. cbn [partition].
  destruct (partition test V), (test _); cbn [fst snd value] in *; lia.
Qed.

Section Soundness.
Context {l : Z} (Hl : 2 <= l).

Lemma exchange_at_same_wedge i V : linear (exchange_at l i) V ~[l] V.
Proof.
  intros phi F. rewrite value_linear. apply value_ext. intros e x. unfold exchange_at.
  pose proof (firstn_skipn i x) as E. destruct (skipn i x) as [|a [|b q]]; compare_all;
    rewrite ?value_basis, ?Z.add_0_r; try easy. now rewrite form_exchange, E.
Qed.

Lemma exchange_widest_same_wedge i both :
  let next := state (exchange_widest l i both) in fst next ++ snd next ~[l] fst both ++ snd both.
Proof.
  destruct both as [settled [|t W]]; [easy|]. intros next phi F.
  unfold next, exchange_widest, split_off.
  set (widest := fold_left _ _ _).
  pose proof (value_partition phi (fun t => term_gap i t =? widest) (t :: W)) as P.
  destruct (partition _ (t :: W)) as [now later].
  pose proof (value_partition phi (fun t => term_gap i t <? 0)
    (linear (exchange_at l i) (collect now))) as Q.
  rewrite exchange_at_same_wedge, value_collect in Q by easy. destruct (partition _ _).
  cbn [state fst snd] in *. rewrite !value_app. lia.
Qed.

Lemma visit_place_same_wedge i V : snd (state (visit_place l (i, V))) ~[l] V.
Proof.
  intros phi F. unfold visit_place, split_off.
  pose proof (value_partition phi (fun t => term_gap i t <? 0) V) as P.
  destruct (partition _ V) as [sorted [|t W]]; [now destruct i|].
  assert (L : (fun both => fst both ++ snd both ~[l] t :: W)
                (loop (exchange_widest l i) ([], t :: W))).
  { apply loop_invariant; [|easy]. intros both <-. apply exchange_widest_same_wedge. }
  destruct (loop _ _). specialize (L phi F). cbn [state fst snd] in *. autorewrite with value in *.
  lia.
Qed.

Lemma straighten_all_same_wedge k V : straighten_all k l V ~[l] V.
Proof.
  unfold straighten_all. apply (loop_invariant (fun a => snd a ~[l] V)).
  - intros [i W] <-. apply visit_place_same_wedge.
  - apply equal_same_wedge, collect_equal.
Qed.

End Soundness.

(** ** The two conditions *)

Fixpoint fitsb (k : nat) (lam : list Z) : bool :=
  match lam, k with
  | [], _ => true
  | _, O => false
  | a :: rest, S k' => (0 <? a) &&& (hd 0 rest <=? a) &&& fitsb k' rest
  end.

Lemma lazy_and (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. apply andb_true_iff. Qed.

Lemma fitsb_fits k : forall lam, fitsb k lam = true -> fits k lam.
Proof.
  induction k as [|k IH]; intros [|a lam]; try easy; try (intros; apply fits_nil). cbn [fitsb].
  compare_all; try easy. intros []%IH. repeat split; cbn [length]; easy || lia.
Qed.

Lemma all_fit k V : all_terms (fitsb k) V = true -> in_F k V.
Proof. intros H%all_terms_supported lam e I%H. now apply fitsb_fits. Qed.

(** [plus_rho], in time linear in k. *)
Fixpoint add_staircase (k : nat) (top : Z) (lam : list Z) : list Z :=
  match k with O => [] | S k' => hd 0 lam + top :: add_staircase k' (top - 1) (tl lam) end.
Definition wedges (k : nat) : vector -> vector := rename (add_staircase k (Z.of_nat k - 1)).

Lemma wedges_equal k V : wedges k V == on_wedges k V.
Proof.
  apply rename_on. intros lam _ _. revert lam. induction k as [|k IH]; intros lam; [easy|].
  cbn [add_staircase plus_rho]. rewrite <- IH. repeat f_equal; lia.
Qed.

Definition meets_G1_for (b : kind) (x : list Z) (V : vector) : bool :=
  agrees (select (fun e _ => signed b e <=? 0) V) (basis x).

Lemma meets_G1_for_sound b x V : meets_G1_for b x V = true -> G1_for b x V.
Proof.
  intros H%agrees_equal. apply G1_iff. intros y e He. rewrite <- H, coefficient_select.
  now compare_all.
Qed.

Definition meets_G1 := meets_G1_for Plus.

Lemma meets_G1_sound x V : meets_G1 x V = true -> G1 x V.
Proof. apply (meets_G1_for_sound Plus). Qed.

Definition checks_bar (k : nat) (l : Z) (V W : vector) : bool :=
  all_terms (fitsb k) V &&& all_terms (fitsb k) W
  &&& equalb (straighten_all k l (reversed l (wedges k V))) (wedges k W).

Lemma checks_bar_sound k l V W : 2 <= l -> checks_bar k l V W = true -> bar_is k l V W.
Proof.
  intros Hl [[HV%all_fit HW%all_fit]%lazy_and E%equalb_equal]%lazy_and. apply bar_is_iff; [easy|].
  repeat (split; [easy|]). now rewrite <- !wedges_equal, <- E, straighten_all_same_wedge.
Qed.

(** The bar of V in F_k, computed. *)
Definition compute_bar (k : nat) (l : Z) (V : vector) : option vector :=
  let W := collect (on_diagrams (straighten_all k l (reversed l (wedges k V)))) in
  if checks_bar k l V W then Some W else None.

Theorem compute_bar_correct k l V W : 2 <= l -> compute_bar k l V = Some W -> bar_is k l V W.
Proof.
  unfold compute_bar. intros Hl. destruct (checks_bar _ _ _ _) eqn:E; [|easy].
  intros H. apply checks_bar_sound; congruence.
Qed.

(** Whether V is G̃(μ), or G⁻(μ), with at most k rows. It computes with min(k, |μ|) rows. *)
Definition check_for (b : kind) (k : nat) (l : Z) (mu : list Z) (V : vector) : bool :=
  let W := collect V in
  (1 <=? k)%nat &&& (2 <=? l) &&& meets_G1_for b mu W &&& checks_bar (rows_needed k mu) l W W.

(** The same, with no limit on rows. *)
Definition check_unlimited_for (b : kind) (l : Z) (mu : list Z) (V : vector) : bool :=
  check_for b (S (Z.to_nat (sum mu))) l mu V.

Definition check := check_for Plus.
Definition check_unlimited := check_unlimited_for Plus.
Definition minus_check := check_for Minus.
Definition minus_check_unlimited := check_unlimited_for Minus.

Lemma check_level b k l mu V : check_for b k l mu V = true -> 2 <= l.
Proof. now intros [[[_ Hl%Z.leb_le]%lazy_and _]%lazy_and _]%lazy_and. Qed.

Theorem check_correct b k l mu V : check_for b k l mu V = true -> is_canonical_for b k l mu V.
Proof.
  intros H. pose proof (check_level _ _ _ _ _ H) as Hl.
  apply lazy_and in H as [[_ G%meets_G1_for_sound]%lazy_and B%checks_bar_sound]; [|easy].
  apply (is_canonical_rows b k (rows_needed k mu)); [easy|unfold rows_needed; lia|].
  now apply (is_canonical_equal b _ l mu (collect V)); [|apply collect_equal|].
Qed.

Theorem check_unlimited_correct b l mu V :
  check_unlimited_for b l mu V = true -> is_unlimited_for b l mu V.
Proof.
  intros H. eapply is_canonical_unlimited_iff, check_correct, H; [eapply check_level, H|lia].
Qed.
