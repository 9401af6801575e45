(** * The bar check at higher level, as a program

    It straightens as [Check.v] does, by another rule. Only soundness is proved. *)

From GoodmanWenzl Require Import Spec Vectors Collect Check Rewriting Beads BeadBar.
From GoodmanWenzl Require Import Multipartitions HigherFock.
Open Scope lazy_bool_scope.

Section Straightening.
Context (rule : Z -> Z -> vector).

Definition rule_at (i : nat) (x : list Z) : vector :=
  match skipn i x with
  | a :: b :: q => if a <=? b then rule_between rule (firstn i x) a b q else basis x
  | _ => basis x
  end.

(** Exchange, at place i, the waiting terms whose gap there is widest. *)
Definition rule_widest (i : nat) '((settled, waiting) : vector * vector) :=
  match waiting with
  | [] => Done (settled, waiting)
  | _ => let widest := fold_left (fun g t => Z.max g (term_gap i t)) waiting 0 in
         let (now, later) := partition (fun t => term_gap i t =? widest) waiting in
         let (sorted, unsorted) := split_off i (linear (rule_at i) (collect now)) in
         Again (sorted ++ settled, unsorted ++ later)
  end.

(** Put place i in order. If that changed anything go right, and otherwise left. *)
Definition rule_visit '((i, V) : nat * vector) :=
  match split_off i V with
  | (_, []) => match i with O => Done (i, V) | S j => Again (j, V) end
  | (sorted, unsorted) =>
      let (settled, waiting) := loop (rule_widest i) ([], unsorted) in
      Again (S i, merge sorted (collect (waiting ++ settled)))
  end.

Definition straighten_by (k : nat) (V : vector) : vector :=
  snd (loop rule_visit ((k - 2)%nat, collect V)).

Context (I : inward rule) (phi : functional) (F : form_of rule phi).

Lemma value_rule_at i V : value phi (linear (rule_at i) V) = value phi V.
Proof.
  rewrite value_linear. apply value_ext. intros e x. unfold rule_at.
  pose proof (firstn_skipn i x) as E. destruct (skipn i x) as [|a [|b q]]; compare_all;
    rewrite ?value_basis, ?Z.add_0_r; try easy. now rewrite (form_of_rule I), E.
Qed.

Let both (p : vector * vector) := value phi (fst p) + value phi (snd p).

Lemma both_partition test V : both (partition test V) = value phi V.
Proof. symmetry. apply value_partition. Qed.

Lemma value_rule_widest i p : both (state (rule_widest i p)) = both p.
Proof.
  destruct p as [settled [|t W]]; [easy|]. unfold rule_widest, split_off.
  set (test := fun u => term_gap i u =? _). generalize (both_partition test (t :: W)).
  destruct (partition test _) as [now later].
  generalize (both_partition (fun t => term_gap i t <? 0) (linear (rule_at i) (collect now))).
  rewrite value_rule_at, value_collect. destruct (partition _ _). unfold both. cbn [state fst snd].
  rewrite !value_app. lia.
Qed.

Lemma value_straighten_by k V : value phi (straighten_by k V) = value phi V.
Proof.
  apply (loop_invariant (fun a => value phi (snd a) = value phi V)); [|apply value_collect].
  intros [i W] <-. unfold rule_visit, split_off.
  generalize (both_partition (fun t => term_gap i t <? 0) W).
  destruct (partition _ W) as [sorted [|t U]]; [now destruct i|].
  generalize (loop_invariant (fun p => both p = both ([], t :: U)) (rule_widest i) ([], t :: U)
                (fun p => eq_trans (value_rule_widest i p)) eq_refl).
  destruct (loop _ _). unfold both. cbn [state fst snd]. autorewrite with value.
  change (value phi []) with 0. lia.
Qed.

End Straightening.

(** ** The two conditions *)

Definition multi_fitsb (ks : list nat) (lam : list Z) : bool :=
  let each := seq 0 (length ks) in
  forallb (fun c => fitsb (nth c ks O) (component lam c)) each
  &&& match compare_tuples (multi (map (component lam) each)) lam with Eq => true | _ => false end.

Lemma all_multi_fit ks V : all_terms (multi_fitsb ks) V = true -> supported (multi_fits ks) V.
Proof.
  intros H%all_terms_supported lam e [F E]%H%lazy_and.
  destruct (compare_tuples _ _) eqn:C; try easy. apply compare_tuples_eq in C. rewrite <- C.
  apply from_components. intros c Hc. rewrite forallb_forall in F. apply fitsb_fits, F, in_seq. lia.
Qed.

Definition straightened_bar (l : Z) (ks : list nat) (V : vector) : vector :=
  let n := Z.of_nat (length ks) in
  straighten_by (bead_exchange l n) (list_sum ks) (bead_reversed l n (rename (wedge_of ks) V)).

Definition is_space {A} (l : Z) (charges : list A) : bool :=
  (2 <=? l) &&& (1 <=? length charges)%nat.

Lemma is_space_true {A} l (charges : list A) : is_space l charges = true -> 2 <= l /\ charges <> [].
Proof. intros [?%Z.leb_le ?]%lazy_and. now destruct charges. Qed.

Definition checks_higher_bar (l : Z) (ks : list nat) (V W : vector) : bool :=
  is_space l ks &&& all_terms (multi_fitsb ks) V &&& all_terms (multi_fitsb ks) W
  &&& equalb (straightened_bar l ks V) (rename (wedge_of ks) W).

Lemma checks_higher_bar_sound l ks V W : checks_higher_bar l ks V W = true ->
  2 <= l /\ ks <> [] /\ higher_bar_is l ks V W.
Proof.
  intros [[[[Hl Hks]%is_space_true HV%all_multi_fit]%lazy_and HW%all_multi_fit]%lazy_and
          E%equalb_equal]%lazy_and.
  rewrite higher_bar_iff by easy. do 4 (split; [easy|]). intros phi F. rewrite <- E. symmetry.
  apply value_straighten_by; auto using bead_inward, some_component.
Qed.

(** The bar of V, computed. *)
Definition higher_compute_bar (l : Z) (ks : list nat) (V : vector) : option vector :=
  if is_space l ks &&& all_terms (multi_fitsb ks) V then
    let W := collect (rename (multi_of ks) (straightened_bar l ks V)) in
    if checks_higher_bar l ks V W then Some W else None
  else None.

Theorem higher_compute_bar_correct l ks V W :
  higher_compute_bar l ks V = Some W -> higher_bar_is l ks V W.
Proof.
  unfold higher_compute_bar. destruct (is_space l ks &&& _); [|easy].
  destruct (checks_higher_bar _ _ _ _) eqn:E; [|easy]. intros H. apply checks_higher_bar_sound.
  congruence.
Qed.

(** Whether V is G(μ) for the integer charges ks. *)
Definition higher_check (l : Z) (ks : list nat) (mu : list Z) (V : vector) : bool :=
  let W := collect V in meets_G1 mu W &&& checks_higher_bar l ks W W.

Theorem higher_check_correct l ks mu V : higher_check l ks mu V = true -> is_canonical_at l ks mu V.
Proof.
  intros [G%meets_G1_sound (Hl & Hks & B)%checks_higher_bar_sound]%lazy_and.
  now apply (canonical_at_equal Hl Hks mu (collect V)); [apply collect_equal|].
Qed.
