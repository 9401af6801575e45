(** * Orbits of the affine Weyl group

    Two tuples are in one orbit just when each function g with g(a + l) = g(a) + c has the same
    total on both. That form of the definition passes through every construction with no effort. *)

From Coq Require Import ZifyBool.
From GoodmanWenzl Require Import Spec Vectors Relations Reach Canonical Relabel.

Definition quasiperiodic (l c : Z) (g : Z -> Z) := forall a n, g (a + n * l) = g a + n * c.
Definition orbit (l : Z) (x y : list Z) := forall c g, quasiperiodic l c g -> total g x = total g y.

(** How many entries are ≡ s. A tuple is generic if it lies on no hyperplane. *)
Definition occupancy (l s : Z) (x : list Z) : Z := count (fun a => congruent l a s) x.
Definition generic (l : Z) (x : list Z) := forall s, occupancy l s x <= 1.

(** ** Totals and counts *)

Lemma total_ext g h x : (forall a, In a x -> g a = h a) -> total g x = total h x.
Proof. intros H. unfold total. f_equal. now apply map_ext_in. Qed.

Lemma total_map g h x : total g (map h x) = total (fun a => g (h a)) x.
Proof. unfold total. now rewrite map_map. Qed.

Lemma count_total test x : count test x = total (fun a => Z.b2z (test a)) x.
Proof. induction x; [easy|]. rewrite count_cons, total_cons. lia. Qed.

Lemma count_nonnegative {A} (test : A -> bool) x : 0 <= count test x.
Proof. apply Nat2Z.is_nonneg. Qed.

Lemma count_positive {A} (test : A -> bool) x :
  0 < count test x <-> exists a, In a x /\ test a = true.
Proof.
  setoid_rewrite <- filter_In. unfold count. destruct (filter test x) as [|a y]; cbn [length].
  - split; [lia|now intros [? []]].
  - split; [exists a; now left|lia].
Qed.

Lemma count_zero {A} (test : A -> bool) x : count test x = 0 <-> forall a, In a x -> test a = false.
Proof.
  induction x as [|b x IH]; [easy|]. pose proof (count_nonnegative test x).
  rewrite count_cons, <- Forall_forall, Forall_cons_iff, Forall_forall, <- IH.
  destruct (test b); cbn [Z.b2z]; lia.
Qed.

Lemma occupancy_cons l s a x : occupancy l s (a :: x) = Z.b2z (congruent l a s) + occupancy l s x.
Proof. unfold occupancy. now rewrite count_cons. Qed.

Lemma occupancy_app l s x y : occupancy l s (x ++ y) = occupancy l s x + occupancy l s y.
Proof. apply count_app. Qed.

Lemma occupancy_nonnegative l s x : 0 <= occupancy l s x.
Proof. apply count_nonnegative. Qed.

Lemma occupancy_congruent l s t x : s mod l = t mod l -> occupancy l s x = occupancy l t x.
Proof. unfold occupancy, congruent. now intros ->. Qed.

Lemma occupancy_count_occ l s x :
  occupancy l s x = Z.of_nat (count_occ Z.eq_dec (map (fun a => a mod l) x) (s mod l)).
Proof.
  induction x as [|a x IH]; [easy|]. rewrite occupancy_cons, IH. unfold congruent.
  cbn [map count_occ].
  destruct (Z.eq_dec _ _); compare_all; cbn [Z.b2z]; lia.
Qed.

Lemma generic_NoDup l x : generic l x <-> NoDup (map (fun a => a mod l) x).
Proof.
  split.
  - intros H. apply (NoDup_count_occ' Z.eq_dec). intros r I. generalize (H r).
    pose proof (proj1 (count_occ_In Z.eq_dec _ _) I). apply in_map_iff in I as (a & <- & _).
    rewrite occupancy_count_occ, Zmod_mod. lia.
  - intros H s. rewrite occupancy_count_occ. rewrite (NoDup_count_occ Z.eq_dec) in H.
    specialize (H (s mod l)). lia.
Qed.

Lemma generic_unique l x a b : generic l x -> In a x -> In b x -> a mod l = b mod l -> a = b.
Proof.
  rewrite generic_NoDup. induction x as [|c x IH]; [easy|]. cbn [map].
  intros [N H]%NoDup_cons_iff [<-|Ha] [<-|Hb] E; auto; destruct N; apply in_map_iff; eauto.
Qed.

Lemma generic_or_shared l x : generic l x \/ exists s, 2 <= occupancy l s x.
Proof.
  destruct (existsb (fun s => 2 <=? occupancy l s x) x) eqn:E.
  - apply existsb_exists in E as (s & _ & H%Z.leb_le). eauto.
  - left. intros s. apply Z.nlt_ge. intros H. apply not_true_iff_false in E.
    apply E, existsb_exists.
    destruct (proj1 (count_positive (fun a => congruent l a s) x)) as (a & I & C%Z.eqb_eq).
    { fold (occupancy l s x). lia. }
    exists a. rewrite (occupancy_congruent l a s x C). split; [easy|lia].
Qed.

(** ** Orbits *)

#[export] Instance orbit_equivalence l : Equivalence (orbit l).
Proof.
  split; [easy|intros x y H c g Q|intros x y z H H' c g Q]; now rewrite (H c g Q), ?(H' c g Q).
Qed.

Lemma reach_orbit l x y : 0 < l -> reach l x y -> orbit l x y.
Proof.
  intros Hl. induction 1 as [x y H|a b r q _ _ H|]; [| |etransitivity; eauto]; intros c g Q.
  - now apply total_permutation.
  - apply congruent_multiple in H as [n ->]; [|easy]. rewrite !total_cons, Z.add_shuffle0, !Q. lia.
Qed.

Lemma orbit_count l test x y : (forall a n, test (a + n * l) = test a) ->
  orbit l x y -> count test x = count test y.
Proof. intros P H. rewrite !count_total. apply (H 0). intros a n. rewrite P. lia. Qed.

Lemma orbit_occupancy l s x y : orbit l x y -> occupancy l s x = occupancy l s y.
Proof. apply orbit_count. intros a n. unfold congruent. now rewrite Z_mod_plus_full. Qed.

Lemma orbit_sum l x y : orbit l x y -> sum x = sum y.
Proof. intros H. rewrite <- (map_id x), <- (map_id y). now apply (H l). Qed.

Lemma orbit_length l x y : orbit l x y -> length x = length y.
Proof.
  intros H%(orbit_count l (fun _ => true)); [|easy]. apply Nat2Z.inj.
  enough (E : forall z : list Z, count (fun _ => true) z = Z.of_nat (length z))
    by now rewrite <- !E.
  induction z; [easy|]. rewrite count_cons. cbn [length Z.b2z]. lia.
Qed.

Lemma orbit_generic l x y : orbit l x y -> generic l x -> generic l y.
Proof. intros H G s. now rewrite <- (orbit_occupancy l s x y). Qed.

Lemma same_orbit_iff l x y : 0 < l -> same_orbit l x y = true <-> orbit l x y.
Proof.
  intros Hl. unfold same_orbit. rewrite andb_true_iff, Z.eqb_eq, forallb_forall.
  assert (O : forall a z, count (congruent l a) z = occupancy l a z)
    by (intros; apply count_ext; intros; apply Z.eqb_sym).
  split.
  2: { intros H. split; [now apply (orbit_sum l)|]. intros a _. rewrite !O.
       now apply Z.eqb_eq, orbit_occupancy. }
  intros [S H] c g Q.
  assert (P : Permutation (map (fun a => a mod l) x) (map (fun a => a mod l) y)).
  { apply (Permutation_count_occ Z.eq_dec). intros r.
    destruct (in_dec Z.eq_dec r (map (fun a => a mod l) (x ++ y))) as [I|I].
    - apply in_map_iff in I as (a & <- & I%H). rewrite !O, !occupancy_count_occ in I. lia.
    - rewrite map_app, in_app_iff in I. rewrite !(proj1 (count_occ_not_In _ _ _)); tauto. }
  assert (E : forall z, l * total g z =
                        c * sum z + total (fun r => l * g r - c * r) (map (fun a => a mod l) z)).
  { induction z as [|a z IH]; [cbn; lia|]. cbn [map]. rewrite !total_cons, sum_cons.
    generalize (Q (a mod l) (a / l)) (Z.div_mod a l). generalize (a mod l) (a / l). intros r n G D.
    replace a with (r + n * l) by lia. rewrite G. lia. }
  apply (Z.mul_reg_l _ _ l); [lia|]. now rewrite !E, S, (total_permutation _ _ _ P).
Qed.

(** ** Relabelling keeps orbits *)

Section Relabel.
Context {l l2 : Z} {domain : Z -> bool} {g : Z -> Z} (Hl : 2 <= l) (R : relabels l l2 domain g).

Lemma domain_periodic a n : domain (a + n * l) = domain a.
Proof. apply (domain_congruent Hl R), Z_mod_plus_full. Qed.

Lemma orbit_inside x y : orbit l x y -> forallb domain x = true -> forallb domain y = true.
Proof.
  intros H%(orbit_count l (fun a => negb (domain a))); [|intros; now rewrite domain_periodic].
  rewrite !forallb_forall. setoid_rewrite <- negb_false_iff.
  rewrite <- !(count_zero (fun a => negb (domain a))). congruence.
Qed.

Lemma relabel_orbit x y : forallb domain x = true -> orbit l x y -> orbit l2 (map g x) (map g y).
Proof.
  intros Hx H c h Q. pose proof (orbit_inside x y H Hx) as Hy. rewrite !total_map.
  rewrite forallb_forall in Hx, Hy.
  etransitivity;
    [|etransitivity; [apply (H c (fun a => if domain a then h (g a) else c * (a / l)))|]].
  - apply total_ext. now intros a ->%Hx.
  - intros a n. rewrite domain_periodic. destruct (domain a) eqn:D.
    + now rewrite (proj2 (periodic _ _ _ _ R a n D)), Q.
    + rewrite Z.div_add; lia.
  - apply total_ext. now intros a ->%Hy.
Qed.

Lemma relabel_injective x : forall y,
  forallb domain x = true -> forallb domain y = true -> map g x = map g y -> x = y.
Proof.
  induction x as [|a x IH]; intros [|b y]; try easy. cbn [forallb map].
  intros [Ha Hx]%andb_prop [Hb Hy]%andb_prop [= E E']. f_equal; [|auto].
  generalize (increasing _ _ _ _ R a b Ha Hb) (increasing _ _ _ _ R b a Hb Ha). lia.
Qed.

Lemma relabel_coefficient {b} x y V W e : 2 <= l2 -> forallb domain x = true -> orbit l x y ->
  canonical_for b l x V -> canonical_for b l2 (map g x) W ->
  coefficient W (map g y) e = coefficient V y e.
Proof.
  intros Hl2 Hx O CV CW. rewrite (canonical_unique Hl2 _ _ _ CW (relabel_canonical Hl R x V Hx CV)).
  apply coefficient_rename. intros z n Hz%(canonical_inside Hl R x V Hx CV).
  apply relabel_injective; eauto using orbit_inside.
Qed.

End Relabel.

(** ** Wedges that are their own canonical vector *)

(** If all entries are congruent, exchanges only permute them. *)
Lemma canonical_congruent {b} l s x :
  2 <= l -> decreasing x -> Forall (fun a => a mod l = s) x -> canonical_for b l x (basis x).
Proof.
  intros Hl D H. destruct (canonical_exists b Hl x D) as [V C].
  apply (canonical_equal l x V); [|easy].
  assert (P : forall y, reach l x y -> Permutation x y).
  { intros y R. clear D C. induction R as [|a c r q Hr _ E|x y z _ I _ J]; [easy| |].
    - rewrite !Forall_cons_iff in H. pose proof (residue_add l c r). lia.
    - transitivity y; eauto using Permutation_Forall. apply J. now rewrite <- (I H). }
  intros y e. apply Zminus_eq. rewrite <- coefficient_minus.
  destruct (Z.eq_dec (coefficient (minus V (basis x)) y e) 0) as [|N]; [easy|].
  apply (canonical_lower Hl x V C) in N as (_ & _ & R%P & N).
  unfold norm in N. rewrite (total_permutation _ _ _ R) in N. lia.
Qed.

Lemma canonical_short {b} l x : 2 <= l -> (length x <= 1)%nat -> canonical_for b l x (basis x).
Proof.
  intros Hl L. apply (canonical_congruent l (hd 0 x mod l)); [easy| |];
    destruct x as [|a [|c x]]; cbn in *; auto; lia.
Qed.
