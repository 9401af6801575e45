(** * Crossing the walls of an alcove

    At level k an alcove is a wedge with one entry of each residue. Crossing the wall s moves the
    entries ≡ s and ≡ s + 1, and on such wedges C_s is e_s·f_s. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Raising Lowering Crossing.
From GoodmanWenzl Require Import Diagrams Orbits.

Lemma rho_S k : rho (S k) = Z.of_nat k :: rho k.
Proof. reflexivity. Qed.

Lemma rho_entries k a : In a (rho k) <-> 0 <= a < Z.of_nat k.
Proof. induction k; [cbn; lia|]. rewrite rho_S. cbn [In]. rewrite IHk. lia. Qed.

Lemma alcove_rho k : alcove k (rho k).
Proof.
  repeat split; [apply plus_rho_length|now apply plus_rho_decreasing|].
  rewrite (map_ext_in _ (fun a => a)), map_id by (intros a H%rho_entries; now apply Z.mod_small).
  induction k; [constructor|]. rewrite rho_S. constructor; [rewrite rho_entries; lia|easy].
Qed.

Lemma alcove_generic k A : alcove k A -> generic (Z.of_nat k) A.
Proof. intros H. apply generic_NoDup, H. Qed.

Lemma alcove_orbit k A B : alcove k A -> orbit (Z.of_nat k) A B -> decreasing B -> alcove k B.
Proof.
  intros H O D. repeat split; [rewrite <- (orbit_length _ _ _ O); apply H|easy| |].
  - eapply generic_NoDup, orbit_generic, alcove_generic; eauto.
  - rewrite <- (orbit_sum _ _ _ O). apply H.
Qed.

Lemma alcove_short k A : (k <= 1)%nat -> length A = k -> sum A = sum (rho k) -> A = rho k.
Proof. intros H <-. destruct A as [|a [|b A]]; cbn in *; intros; repeat f_equal; lia. Qed.

(** Each residue occurs. *)
Lemma alcove_entry k A s : (1 <= k)%nat -> alcove k A ->
  exists a, In a A /\ a mod Z.of_nat k = s mod Z.of_nat k.
Proof.
  intros Hk (L & _ & N & _). apply (NoDup_length_incl (l' := rho k)) in N.
  - assert (I : In (s mod Z.of_nat k) (rho k)) by (apply rho_entries, Z.mod_pos_bound; lia).
    apply N, in_map_iff in I as (a & ? & ?). eauto.
  - unfold rho. rewrite length_map, plus_rho_length. lia.
  - intros r (a & <- & _)%in_map_iff. apply rho_entries, Z.mod_pos_bound. lia.
Qed.

(** ** One wall *)

Section Wall.
Context {k : nat} (Hk : (2 <= k)%nat) (s : Z).
Notation l := (Z.of_nat k).

Let Hl : 2 <= l.
Proof. lia. Qed.

Lemma cross_weight A : cross k s A = crossed l s A.
Proof. apply map_ext. intros a. unfold weight. lia. Qed.

Lemma cross_twice A : cross k s (cross k s A) = A.
Proof.
  rewrite !cross_weight. unfold crossed. rewrite map_map, <- map_id. apply map_ext. intros a.
  destruct (weight_cases Hl s a) as [(C & _ & ->)|[(_ & C & ->)|(_ & _ & W)]].
  - rewrite (proj2 (weight_lifted l s a Hl C)). lia.
  - rewrite <- (congruent_predecessor Hl) in C.
    rewrite (proj1 (weight_lifted l s (a + -1) Hl C)). lia.
  - now rewrite W, Z.add_0_r, W, Z.add_0_r.
Qed.

Lemma alcove_split A : alcove k A -> two_move l s A.
Proof.
  intros H. destruct (alcove_entry k A s) as (a & Ia & Ca%Z.eqb_eq); [lia|easy|].
  destruct (alcove_entry k A (s + 1)) as (b & Ib & Cb%Z.eqb_eq); [lia|easy|].
  assert (S : exists p a m b q, A = p ++ a :: m ++ b :: q /\
    (congruent l a s = true /\ congruent l b (s + 1) = true \/
     congruent l a (s + 1) = true /\ congruent l b s = true)).
  { apply in_split in Ia as (p & q & ->). apply in_app_or in Ib as [Ib|[<-|Ib]].
    - apply in_split in Ib as (p' & m & ->). exists p', b, m, a, q. rewrite <- app_assoc. auto.
    - pose proof (residue_add l s 1). lia.
    - apply in_split in Ib as (m & q' & ->). exists p, a, m, b, q'. auto. }
  clear a b Ia Ib Ca Cb. destruct S as (p & a & m & b & q & -> & C). exists p, a, m, b, q.
  assert (N : forall x, occupancy l s x <= 0 -> occupancy l (s + 1) x <= 0 -> @neutral l s x).
  { intros x H0 H1. apply Forall_forall. intros c I. unfold occupancy in *. split; revert c I;
      apply count_zero, Z.le_antisymm; auto using count_nonnegative. }
  generalize (alcove_generic k _ H s) (alcove_generic k _ H (s + 1)).
  repeat rewrite ?occupancy_app, ?occupancy_cons. intros G0 G1.
  pose proof (fun t => conj (occupancy_nonnegative l t p)
                (conj (occupancy_nonnegative l t m) (occupancy_nonnegative l t q))) as P.
  pose proof (P s). pose proof (P (s + 1)). split; [easy|].
  assert (B : forall x, In x [p; m; q] -> occupancy l s x <= 0 /\ occupancy l (s + 1) x <= 0).
  { clear P N H. intros x [<-|[<-|[<-|[]]]]; lia. }
  do 3 (split; [apply N; apply B; cbn; auto|]). easy.
Qed.

(** The total of g changes only through the two entries. *)
Lemma cross_total A : alcove k A -> exists a b, In a A /\ In b A /\
  a mod l = s mod l /\ b mod l = (s + 1) mod l /\
  forall g, total g (cross k s A) = total g A + (g (a + 1) - g a) + (g (b - 1) - g b).
Proof.
  intros (p & a & m & b & q & -> & P & M & Q & C)%alcove_split.
  rewrite cross_weight, crossed_split by easy.
  destruct C as [[Ca Cb]|[Ca Cb]]; [exists a, b|exists b, a];
    (do 2 (split; [repeat (rewrite in_app_iff; cbn [In]); tauto|]));
    (do 2 (split; [now apply Z.eqb_eq|])); intros g;
    repeat rewrite ?total_app, ?total_cons;
    destruct (weight_cases Hl s a) as [(? & ? & ->)|[(? & ? & ->)|(? & ? & _)]]; try congruence;
    destruct (weight_cases Hl s b) as [(? & ? & ->)|[(? & ? & ->)|(? & ? & _)]]; try congruence;
    change (?x + -1) with (x - 1); lia.
Qed.

Lemma cross_alcove A : alcove k A -> decreasing (cross k s A) -> alcove k (cross k s A).
Proof.
  intros H. apply (alcove_orbit k A); [easy|]. intros c g Q.
  destruct (cross_total A H) as (a & b & _ & _ & Ca & Cb & ->).
  symmetry in Ca, Cb. apply congruent_multiple in Ca as [n ->], Cb as [n' ->]; try lia.
  replace (s + n * l + 1) with (s + 1 + n * l) by lia.
  replace (s + 1 + n' * l - 1) with (s + n' * l) by lia. rewrite !Q. lia.
Qed.

(** C_s = e_s·f_s. *)
Theorem times_C_wedges V : supported (alcove k) V ->
  times_C k s V ~[l] @lower_one l s (linear (raise l s 1) V).
Proof.
  intros H. rewrite <- (wall_crossed_wedges Hl).
  - intros phi _. unfold times_C. rewrite !value_linear. apply value_ext. intros e A.
    now rewrite cross_weight.
  - intros A e HA%H. split; [apply HA|now apply alcove_split].
Qed.

Lemma times_C_alcoves V : supported (alcove k) V -> supported (alcove k) (times_C k s V).
Proof.
  intros H. apply supported_linear. intros A e HA%H. cbv zeta.
  destruct (in_chamber _) eqn:C; [|apply supported_nil].
  apply supported_in. intros c n B [[= _ _ <-]|[[= _ _ <-]|[]]]; [|easy].
  now apply cross_alcove, in_chamber_iff.
Qed.

End Wall.
