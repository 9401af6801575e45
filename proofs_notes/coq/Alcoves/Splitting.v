(** * Leaving a face upwards (Lemma 5.8)

    If no entry is ≡ s + 1, then f_s lifts the j-th entry ≡ s with the factor v^(j−1), and no two
    terms meet. So it takes the canonical vector of x to that of x with its first such entry lifted,
    and keeps every coefficient and every a⁺. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Canonical Raising Orbits Positions.

Fixpoint lift_first (l s : Z) (x : list Z) : list Z :=
  match x with
  | [] => []
  | a :: rest => if congruent l a s then a + 1 :: rest else a :: lift_first l s rest
  end.

Definition splits (l s : Z) (x : list Z) := 0 < occupancy l s x /\ occupancy l (s + 1) x = 0.

Lemma splits_orbit l s x y : orbit l x y -> splits l s x -> splits l s y.
Proof. intros O. unfold splits. now rewrite !(orbit_occupancy l _ x y O). Qed.

Lemma empty_cons l t a x :
  occupancy l t (a :: x) = 0 -> congruent l a t = false /\ occupancy l t x = 0.
Proof. rewrite occupancy_cons. pose proof (occupancy_nonnegative l t x). lia. Qed.

Section Splitting.
Context {l : Z} (Hl : 2 <= l) (s : Z).

Definition unlift : list Z -> list Z := map (fun a => a - Z.b2z (congruent l a (s + 1))).

Lemma unlift_decreasing z : decreasing (unlift z) -> decreasing z.
Proof.
  induction z as [|a z IH]; [easy|]. intros [H D]. split; [|auto].
  apply Forall_map in H. revert H. apply Forall_impl. intros b.
  destruct (Z.eq_dec a b) as [->|]; lia.
Qed.

(** Each term remembers where it came from, and no exponent is negative. *)
Lemma raise_remembers x : occupancy l (s + 1) x = 0 ->
  forall m, every (fun e z => 0 <= m /\ 0 <= e /\ unlift z = x) (raise l s m x).
Proof.
  assert (P : forall a n V z e, coefficient (prefix a n V) z e <> 0 ->
                exists y, z = a :: y /\ coefficient V y (e - n) <> 0).
  { intros a n V z e. rewrite coefficient_value, value_prefix.
    intros (y & d & Hy & H)%value_witness.
    exists y. revert H. delta_all; try easy. subst. now rewrite Z.add_simpl_l. }
  induction x as [|a x IH]; intros E m z e; cbn [raise].
  { compare_all; [intros [-> ->]%basis_term; now subst|easy]. }
  apply empty_cons in E as [C E]. intros [H|H]%app_term.
  - destruct (congruent l a s) eqn:A; [|easy]. apply P in H as (y & -> & (? & ? & <-)%(IH E)).
    cbn [unlift map]. rewrite congruent_successor, A by easy. repeat split; try f_equal; lia.
  - apply P in H as (y & -> & (? & He & <-)%(IH E)). unfold weight in He. cbn [unlift map].
    rewrite C in *. destruct (congruent l a s); cbn [Z.b2z] in *; repeat split; try f_equal; lia.
Qed.

(** The first entry is lifted with the factor 1, and the others with positive powers of v. *)
Lemma raised_first x : splits l s x -> forall phi e,
  (forall n z, e < n -> z <> lift_first l s x -> phi n z = 0) ->
  @raised l s 1 phi e x = phi e (lift_first l s x).
Proof.
  induction x as [|a x IH]; intros [P E] phi e H; [easy|]. apply empty_cons in E as [C E].
  rewrite occupancy_cons in P. rewrite raised_cons, raised_none by easy. unfold weight. rewrite C.
  cbn [lift_first] in *. destruct (congruent l a s); cbn [Z.b2z Z.sub Z.add Z.opp Z.pos_sub Z.eqb].
  - unfold raised. rewrite value_vanishes; [lia|]. intros z n (_ & ? & _)%(raise_remembers x E).
    apply H; [lia|]. intros [= ?]. lia.
  - rewrite Z.add_0_r, IH; [lia|now split|]. intros. apply H; congruence.
Qed.

Lemma lift_first_term x : splits l s x -> forall e,
  coefficient (raise l s 1 x) (lift_first l s x) e = Z.b2z (e =? 0).
Proof.
  intros S e. rewrite coefficient_value.
  change (@raised l s 1 (delta (lift_first l s x) e) 0 x = Z.b2z (e =? 0)).
  rewrite raised_first; [|easy|intros]; delta_all; congruence || lia.
Qed.

Lemma unlift_first x : splits l s x -> unlift (lift_first l s x) = x.
Proof. intros S. apply (raise_remembers x (proj2 S) 1 _ 0). now rewrite lift_first_term. Qed.

Lemma lift_first_alpha x :
  splits l s x -> alpha l (lift_first l s x) = alpha l x + occupancy l s x - 1.
Proof.
  intros S. destruct (raise_terms Hl s x 1 (lift_first l s x) 0) as (_ & _ & ->).
  { now rewrite lift_first_term. }
  enough (total (weight l s) x = occupancy l s x - occupancy l (s + 1) x) by (destruct S; lia).
  clear S. induction x; [easy|]. rewrite total_cons, !occupancy_cons, IHx. unfold weight. lia.
Qed.

Lemma lift_first_orbit x y :
  splits l s x -> orbit l x y -> orbit l (lift_first l s x) (lift_first l s y).
Proof.
  intros S O c g Q.
  assert (E : forall z, 0 < occupancy l s z ->
    total g (lift_first l s z) = total g z + g (s + 1) - g s).
  { induction z as [|a z IH]; [easy|]. rewrite occupancy_cons. cbn [lift_first].
    destruct (congruent l a s) eqn:C; rewrite !total_cons; [|lia].
    apply Z.eqb_eq, eq_sym, congruent_multiple in C as [n ->]; [|lia].
    rewrite Z.add_shuffle0, !Q. lia. }
  rewrite !E, (O c g Q); [easy|now apply (splits_orbit l s x y)|apply S].
Qed.

(** The entry that is lifted is the greatest one ≡ s. *)
Lemma lift_first_map x : decreasing x -> 0 < occupancy l s x -> exists t, In t x /\
  congruent l t s = true /\ (forall a, In a x -> t < a -> congruent l a s = false) /\
  lift_first l s x = map (fun a => a + Z.b2z (a =? t)) x.
Proof.
  induction x as [|a x IH]; [easy|]. intros [H D]. rewrite occupancy_cons, Forall_forall in *.
  cbn [lift_first map]. destruct (congruent l a s) eqn:C; intros P.
  - exists a. repeat split; auto with datatypes; [intros b [<-|L%H]; lia|].
    f_equal; [lia|]. rewrite <- (map_id x) at 1. apply map_ext_in. intros b L%H. lia.
  - destruct IH as (t & I & Ct & M & ->); [easy..|]. exists t.
    repeat split; auto with datatypes; [intros b [<-|]; auto|]. apply H in I. f_equal. lia.
Qed.

Lemma lift_first_keeps_floors x : decreasing x -> splits l s x ->
  exists g, lift_first l s x = map g x /\ keeps_floors l l g x.
Proof.
  intros D [P E]. destruct (lift_first_map x D P) as (t & _ & C%Z.eqb_eq & M & ->).
  eexists. split; [reflexivity|]. intros a b Ia Ib L. unfold occupancy in E.
  rewrite count_zero in E.
  generalize (E a Ia) (E b Ib) (M a Ia). unfold congruent.
  rewrite <- (congruent_add l t s 1 C), <- C, !floor_difference by lia.
  pose proof (residue_add l t 1 ltac:(lia)). pose proof (Z.div_mod t l ltac:(lia)).
  pose proof (Z.div_mod (t + 1) l ltac:(lia)).
  assert ((t + 1) / l = t / l + Z.b2z ((t + 1) mod l =? 0)) by (compare_all; cbn [Z.b2z]; nia).
  pose proof (Z.mod_pos_bound a l ltac:(lia)). pose proof (Z.mod_pos_bound b l ltac:(lia)).
  destruct (Z.eqb_spec a t) as [->|], (Z.eqb_spec b t) as [->|]; cbn [Z.b2z]; rewrite ?Z.add_0_r;
    try lia.
  destruct (Z.eq_dec a (t + 1)) as [->|]; lia.
Qed.

Lemma canonical_splits x V : splits l s x -> canonical l x V -> supported (splits l s) V.
Proof.
  intros S C y e R%(canonical_reach Hl x V C). revert S.
  apply splits_orbit, reach_orbit; [lia|easy].
Qed.

Theorem split_canonical x V :
  splits l s x -> canonical l x V -> canonical l (lift_first l s x) (linear (raise l s 1) V).
Proof.
  intros S C. pose proof (canonical_splits x V S C) as SV. destruct C as (G & D & H). repeat split.
  - intros z e He. rewrite coefficient_basis, coefficient_value, value_linear.
    fold (@raised l s 1 (delta z e)). rewrite <- (raised_first x S) by (intros; delta_all; lia).
    rewrite <- (value_basis (@raised l s 1 (delta z e))). apply Zminus_eq. rewrite <- value_minus.
    apply value_vanishes. intros y n I. pose proof (proj1 (G1_every Plus x V) G y n I) as Hn.
    cbn [signed] in Hn.
    apply (supported_minus _ _ _ SV (supported_basis _ _ S)) in I as [_ E].
    apply value_vanishes. intros w d (_ & ? & _)%(raise_remembers y E). cbv beta in Hn.
    delta_all; lia.
  - apply supported_linear. intros y e I z n (_ & _ & E)%raise_remembers; [|eapply SV, I].
    apply unlift_decreasing. rewrite E. eauto.
  - rewrite (reversed_raise Hl). now apply raise_same_wedge.
Qed.

Theorem split_coefficient V y e : supported (splits l s) V -> splits l s y ->
  coefficient (linear (raise l s 1) V) (lift_first l s y) e = coefficient V y e.
Proof.
  intros SV S. rewrite !coefficient_value, value_linear. apply value_on. intros x n [_ E]%SV.
  destruct (list_eq_dec Z.eq_dec x y) as [->|N].
  - fold (@raised l s 1 (delta (lift_first l s y) e) n y).
    rewrite raised_first; [|easy|intros]; delta_all; congruence.
  - rewrite value_vanishes; [now delta_all|]. intros z d (_ & _ & U)%(raise_remembers x E).
    delta_all; try easy. subst z. rewrite unlift_first in U; congruence.
Qed.

End Splitting.
