(** * A full column of beads with the greatest label

    Another bead, within the range of the column, can only change places with it: any other term
    would put two beads of the column on one position. So it passes with a power of v. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Rewriting Beads BeadOverlap.
From GoodmanWenzl Require Import BeadBar Multipartitions.

Lemma filter_split {A} (test : A -> bool) x :
  Permutation x (filter (fun a => negb (test a)) x ++ filter test x).
Proof.
  induction x as [|a x IH]; [easy|]. cbn [filter].
  destruct (test a); cbn [negb app]; rewrite <- ?Permutation_middle; now constructor.
Qed.

Lemma decreasing_distinct x : decreasing x -> NoDup x.
Proof.
  induction x as [|a x IH]; constructor; destruct H as [H D]; [|auto]. rewrite Forall_forall in H.
  intros I%H. lia.
Qed.

Lemma count_all {A} (test : A -> bool) x b :
  (forall a, In a x -> test a = b) -> count test x = Z.b2z b * Z.of_nat (length x).
Proof.
  induction x as [|a x IH]; intros H; [cbn; lia|]. rewrite count_cons, H, IH; auto with datatypes.
  cbn [length]. lia.
Qed.

Lemma sort_down_top A x : Forall (Z.gt A) x -> sort_down (A :: x) = A :: sort_down x.
Proof.
  rewrite <- sort_down_permutation at 1. change (sort_down (A :: x)) with (insert A (sort_down x)).
  destruct 1; [easy|]. cbn [insert]. now compare_all.
Qed.

Section Column.
Context {l t : Z} (Hl : 2 <= l) (Ht : 0 < t).

Notation n := (t + 1).
Notation rule := (bead_exchange l n).
Let Hn : 0 < n. Proof. lia. Qed.

(** The k beads with the label t, from the position lo upwards. *)
Fixpoint column (lo : Z) (k : nat) : list Z :=
  match k with O => [] | S j => bead n (lo + Z.of_nat j) t :: column lo j end.

Lemma in_column lo k A :
  In A (column lo k) <-> exists a, A = bead n a t /\ lo <= a < lo + Z.of_nat k.
Proof.
  induction k as [|k IH]; cbn [column In]; [split; [easy|intros []; lia]|]. rewrite IH. split.
  - intros [<-|(a & -> & ?)]; eexists; (split; [reflexivity|lia]).
  - intros (a & -> & H). destruct (Z.eq_dec a (lo + Z.of_nat k)) as [->|]; [now left|right].
    exists a. lia.
Qed.

Lemma column_length lo k : length (column lo k) = k.
Proof. induction k; cbn [column length]; congruence. Qed.

Lemma column_below lo k : Forall (Z.gt (bead n (lo + Z.of_nat k) 0)) (column lo k).
Proof. apply Forall_forall. intros A (a & -> & H)%in_column. apply Z.lt_gt, bead_less; lia. Qed.

Lemma column_decreasing lo k : decreasing (column lo k).
Proof.
  induction k as [|k IH]; [easy|]. split; [|easy]. generalize (column_below lo k).
  apply Forall_impl. unfold bead. lia.
Qed.

(** A bead of another label, not below the column, and at most one position above it. *)
Definition beside (lo : Z) (k : nat) (A : Z) :=
  exists b c, A = bead n b c /\ 0 <= c < t /\ lo <= b <= lo + Z.of_nat k.

Lemma column_rigid lo k x z : (length x <= 1)%nat -> Forall (beside lo k) x ->
  decreasing z -> @keeps n (x ++ column lo k) z -> Permutation (x ++ column lo k) z.
Proof.
  intros One B D (P & _ & S & Low & High). rewrite Forall_forall in B.
  assert (Range : forall A,
    In A (x ++ column lo k) -> bead n lo 0 <= A < bead n (lo + Z.of_nat k) t).
  { intros A [(b & c & -> & ?)%B|(a & -> & ?)%in_column]%in_app_or;
      rewrite <- Z.nlt_ge, !bead_less; lia. }
  specialize (Low (bead n lo 0)). specialize (High (bead n (lo + Z.of_nat k) t)).
  rewrite !Forall_forall in Low, High. set (top := fun A => A mod n =? t).
  assert (T : Permutation (filter top z) (column lo k)).
  { apply NoDup_Permutation_bis; [now apply NoDup_filter, decreasing_distinct| |].
    - apply (count_permutation (fun c => c =? t)) in P. unfold labels in P.
      rewrite !count_map, count_app, (count_all _ x false), (count_all _ (column _ _) true) in P.
      + unfold count in P. cbn [Z.b2z] in P. unfold top. lia.
      + intros A (a & -> & _)%in_column. rewrite label_bead; [apply Z.eqb_refl|lia].
      + intros A (b & c & -> & ?)%B. rewrite label_bead by lia. now compare_all.
    - intros A [HA E%Z.eqb_eq]%filter_In. destruct (bead_split n A Hn) as (a & c & -> & Hc).
      rewrite label_bead in E by easy. subst c. apply in_column. exists a. split; [easy|].
      generalize (Low (fun A H => proj1 (Range A H)) _ HA)
        (High (fun A H => Z.lt_gt _ _ (proj2 (Range A H))) _ HA).
      rewrite Z.gt_lt_iff, <- Z.nlt_ge, !bead_less; lia. }
  pose proof (filter_split top z) as Q. rewrite T in Q. rewrite Q. apply Permutation_app_tail.
  rewrite (sum_permutation _ _ Q), !sum_app in S. apply Permutation_length in P, Q.
  unfold labels in P. rewrite !length_map, Q, !length_app in P.
  destruct x as [|A [|]], (filter _ z) as [|A' [|]]; cbn [length] in *; try lia; [easy|].
  rewrite !sum_cons in S. now replace A' with A by lia.
Qed.

(** On such wedges, any form agrees with one that is 0 on all wedges of smaller norm. *)
Lemma ignore_smaller lo k x phi :
  (length x <= 1)%nat -> Forall (beside lo k) x -> form_of rule phi ->
  let y := x ++ column lo k in
  exists psi, form_of rule psi /\ (forall e z, norm z < norm y -> psi e z = 0) /\
              forall e z, Permutation y z -> phi e z = psi e z.
Proof.
  intros One B F y. exists (after_normal rule (fun e z => if norm z <? norm y then 0 else phi e z)).
  split; [now apply after_normal_form, bead_confluent|]. split; intros e z H.
  - apply value_vanishes. intros u d (_ & _ & N & _)%(normal_keeps Hl Hn). now compare_all.
  - generalize (normal_same_by (bead_inward Hl Hn) [1 ·v^ e · z] phi F). rewrite value_linear.
    cbn [value]. rewrite !Z.add_0_r, !Z.mul_1_l. intros <-. apply value_on.
    intros u d (D & P & N & S & Low & High)%(normal_keeps Hl Hn).
    replace (norm u) with (norm y); [now rewrite Z.ltb_irrefl|].
    apply total_permutation, column_rigid; try easy. fold y. unfold keeps, labels, norm in *.
    rewrite (total_permutation _ _ _ H), (sum_permutation _ _ H).
    repeat split; try easy; [|intros m..]; rewrite H; auto.
Qed.

Lemma column_self_dual k phi e :
  form_of rule phi -> bead_dual l n phi e (column 0 k) = phi (- e) (column 0 k).
Proof.
  intros F. destruct (ignore_smaller 0 k [] phi) as (psi & F' & Z & E); auto. cbn [app] in *.
  rewrite E, <- (bead_dual_leading Hl Hn); auto using column_decreasing. unfold bead_dual.
  now rewrite E by apply Permutation_rev.
Qed.

(** ** Passing the column *)

(** The number of positions ≡ b from b up to j − 1; or minus the number from j up to b − 1. *)
Definition met (j b : Z) : Z := (j - 1 - b) / l + 1.

Lemma met_next j b : met (j + 1) b = met j b + Z.b2z (congruent l b j).
Proof.
  unfold met, congruent. pose proof (Z.div_mod j l). pose proof (Z.div_mod b l).
  pose proof (Z.mod_pos_bound j l). pose proof (Z.mod_pos_bound b l).
  assert (Q : forall x q, l * q <= x < l * q + l -> x / l = q).
  { intros x q Hx. symmetry. apply Z.div_unique with (x - l * q); lia. }
  rewrite (Q (j + 1 - 1 - b) (j / l - b / l - Z.b2z (j mod l <? b mod l))),
    (Q (j - 1 - b) (j / l - b / l - Z.b2z (j mod l <=? b mod l))); compare_all; cbn [Z.b2z]; lia.
Qed.

Lemma met_sign j b : (b <= j -> 0 <= met j b) /\ (j <= b -> met j b <= 0).
Proof.
  unfold met. pose proof (Z.div_mod (j - 1 - b) l). pose proof (Z.mod_pos_bound (j - 1 - b) l). nia.
Qed.

Lemma pass_leading lo b c k : 0 <= c < t -> forall phi e, form_of rule phi ->
  (forall d z, norm z < norm (bead n b c :: column lo k) -> phi d z = 0) ->
  phi e (bead n b c :: column lo k) =
  phi (e + Z.abs (met (lo + Z.of_nat k) b) - Z.abs (met lo b)) (column lo k ++ [bead n b c]).
Proof.
  intros Hc. unfold norm. induction k as [|k IH]; intros phi e F Z.
  { now rewrite Z.add_0_r, Z.add_simpl_r. }
  cbn [column app] in *. rewrite Nat2Z.inj_succ, Z.add_succ_r, <- Z.add_1_r.
  set (a := lo + Z.of_nat k) in *. set (A := bead n a t) in *. set (B := bead n b c) in *.
  transitivity (phi (e + Z.abs (met (a + 1) b) - Z.abs (met a b)) (A :: B :: column lo k)).
  2: { rewrite (IH (fun e z => phi e (A :: z))); [f_equal; lia|now apply form_of_cons|].
       intros d z H. apply Z. rewrite !total_cons in *. lia. }
  assert (X : forall e P Q, P < Q -> P + Q = A + B -> P * P + Q * Q = A * A + B * B ->
    congruent n P Q = false ->
    phi e (P :: Q :: column lo k) =
      phi (e + Z.b2z (congruent l (P / n) (Q / n))) (Q :: P :: column lo k)).
  { intros d P Q L S N C.
    etransitivity; [apply (leading_exchange Hl Hn _ d (F [] _) P Q); try lia|].
    - intros m P' Q' H E. apply Z. cbn [app]. rewrite !total_cons.
      assert (0 < (P' - P) * (Q - P')) by (clear - H; nia). replace Q' with (P + Q - P'); lia.
    - rewrite C. unfold between. destruct (congruent l _ _); cbn [negb Z.b2z app]; lia_on2 phi. }
  generalize (met_sign a b) (met_sign (a + 1) b). rewrite met_next.
  destruct (Z_le_dec b a); [rewrite (X _ B A)|rewrite (X _ A B)]; unfold A, B, congruent;
    rewrite ?bead_less, ?label_bead, ?position_bead by lia; try lia; compare_all; try easy;
    cbn [Z.b2z]; intros; f_equal; lia.
Qed.

Lemma pass_column lo k A phi e : beside lo k A -> form_of rule phi ->
  phi e (A :: column lo k) =
  phi (e + met (lo + Z.of_nat k) (A / n) + met lo (A / n)) (column lo k ++ [A]).
Proof.
  intros B F. destruct (ignore_smaller lo k [A] phi) as (psi & F' & Z & E); auto.
  rewrite !E by (easy || apply Permutation_cons_append). destruct B as (b & c & -> & Hc & Hb).
  rewrite (pass_leading lo b c k Hc psi), position_bead by (easy || lia).
  generalize (met_sign (lo + Z.of_nat k) b) (met_sign lo b). intros. f_equal. lia.
Qed.

Lemma form_of_append phi q : form_of rule phi -> form_of rule (fun e x => phi e (x ++ q)).
Proof.
  intros F p u. eapply obeys_ext, (F p (u ++ q)). intros. unfold between. now rewrite <- app_assoc.
Qed.

Lemma form_of_prepend phi p : form_of rule phi -> form_of rule (fun e x => phi e (p ++ x)).
Proof.
  intros F u q. eapply obeys_ext, (F (p ++ u) q). intros. unfold between. now rewrite <- app_assoc.
Qed.

Definition all_met (j : Z) : list Z -> Z := total (fun A => met j (A / n)).

Lemma column_first k x : Forall (beside 0 k) x -> forall phi e, form_of rule phi ->
  phi e (x ++ column 0 k) = phi (e + all_met (Z.of_nat k) x + all_met 0 x) (column 0 k ++ x).
Proof.
  induction 1 as [|A x B _ IH]; intros phi e F; [now rewrite app_nil_r, !Z.add_0_r|]. cbn [app].
  rewrite (IH _ _ (form_of_cons rule phi A F)).
  etransitivity; [apply (pass_column 0 k A _ _ B (form_of_append phi x F))|]. cbv beta.
  unfold all_met. rewrite <- app_assoc, !total_cons, Z.add_0_l. f_equal. lia.
Qed.

Lemma sort_column x b j : Forall (Z.gt (bead n (Z.of_nat b) t)) x ->
  sort_down (x ++ column 0 (j + b)) = column (Z.of_nat b) j ++ sort_down (x ++ column 0 b).
Proof.
  intros H. induction j as [|j IH]; [easy|]. cbn [Nat.add column app].
  rewrite <- (sort_down_ext _ _ (Permutation_middle _ _ _)), sort_down_top, IH;
    [do 2 f_equal; lia|].
  apply Forall_app. split; [revert H|generalize (column_below 0 (j + b))]; apply Forall_impl;
    unfold bead; nia.
Qed.

(** Sorted beads merge into the column, the last one first. *)
Lemma column_merged k x : Forall (beside 0 k) x -> decreasing x -> forall phi e, form_of rule phi ->
  phi e (x ++ column 0 k) = phi (e + all_met (Z.of_nat k) x) (sort_down (x ++ column 0 k)).
Proof.
  induction 1 as [|A x (b & c & -> & Hc & Hb) _ IH]; intros D phi e F.
  { rewrite Z.add_0_r. f_equal. apply decreasing_ext; [apply column_decreasing| |].
    - apply sort_down_decreasing, decreasing_distinct, column_decreasing.
    - intros A. now rewrite sort_down_permutation. }
  destruct D as [Top D]. etransitivity; [apply (IH D _ _ (form_of_cons rule phi _ F))|]. cbv beta.
  assert (exists i j, b = Z.of_nat i /\ k = (j + i)%nat) as (i & j & -> & ->)
    by (exists (Z.to_nat b), (k - Z.to_nat b)%nat; lia).
  assert (T : Forall (Z.gt (bead n (Z.of_nat i) t)) x).
  { revert Top. apply Forall_impl. unfold bead. lia. }
  rewrite !sort_column by (try constructor; try easy; unfold bead; lia). cbn [app].
  rewrite sort_down_top.
  2: { apply Forall_app. split; [revert Top|generalize (column_below 0 i)]; apply Forall_impl;
       unfold bead; lia. }
  etransitivity; [apply (pass_column (Z.of_nat i) j _ (fun e y => phi e (y ++ _)));
                  [exists (Z.of_nat i), c; lia|now apply form_of_append]|].
  cbv beta. unfold all_met. rewrite <- app_assoc, total_cons, position_bead by lia. f_equal.
  pose proof (met_sign (Z.of_nat i) (Z.of_nat i)).
  rewrite Nat2Z.inj_add, (Z.add_comm (Z.of_nat j)). lia.
Qed.

(** ** The bar *)

Lemma column_factor k x : Forall (beside 0 k) x ->
  bead_sign n (x ++ column 0 k) = bead_sign n x * bead_sign n (column 0 k) /\
  bead_power l n (x ++ column 0 k) =
  bead_power l n x + bead_power l n (column 0 k) - all_met (Z.of_nat k) x + all_met 0 x.
Proof.
  induction 1 as [|A x (b & c & E & Hc & _) _ [IS IP]].
  { change (bead_sign n []) with 1. change (bead_power l n []) with 0. change (all_met _ []) with 0.
    cbn [app]. lia. }
  assert (Labels : apart n A (column 0 k) = Z.of_nat k).
  { unfold apart. rewrite (count_all _ _ true), column_length; [apply Z.mul_1_l|].
    intros B (a & -> & _)%in_column. unfold congruent. rewrite E, !label_bead by lia.
    now compare_all. }
  assert (Places : apart l (A / n) (positions n (column 0 k))
                   = Z.of_nat k - met (Z.of_nat k) (A / n) + met 0 (A / n)).
  { clear - Hl Ht. unfold positions. induction k as [|k IH]; [cbn; lia|]. cbn [column map].
    rewrite apart_cons, IH, position_bead, Nat2Z.inj_succ, <- Z.add_1_r, met_next, Z.add_0_l by lia.
    destruct (congruent _ _ _); cbn [negb Z.b2z]; lia. }
  cbn [app]. destruct (@bead_factor_cons l n A (x ++ column 0 k)) as [-> ->].
  destruct (@bead_factor_cons l n A x) as [-> ->]. unfold all_met, apart, positions in *.
  rewrite IS, IP, map_app, !count_app, !total_cons, length_app, column_length, Labels, Places.
  split; [|lia]. rewrite Nat2Z.inj_add, !Z.pow_add_r by (unfold count; lia).
  rewrite (Z.mul_shuffle1 ((-1) ^ _)), minus_one_square; lia.
Qed.

Theorem dual_with_column k x phi e : Forall (beside 0 k) x -> decreasing x -> form_of rule phi ->
  bead_dual l n phi e (sort_down (x ++ column 0 k)) =
  bead_dual l n (fun e y => phi (e - all_met (Z.of_nat k) y) (y ++ column 0 k)) e x.
Proof.
  intros B D F. rewrite <- (Z.sub_add (all_met (Z.of_nat k) x) e) at 1.
  rewrite <- column_merged by auto using bead_dual_form. unfold bead_dual.
  destruct (column_factor k x B) as [-> ->].
  rewrite (column_first k (rev x) (Forall_rev B) phi), rev_app_distr, <- Z.mul_assoc by easy.
  f_equal.
  unfold all_met. rewrite <- !(total_permutation _ _ _ (Permutation_rev x)).
  rewrite <- (Z.opp_involutive (_ + total _ x + total _ x)).
  rewrite <- (column_self_dual k _ _ (form_of_append phi (rev x) F)). unfold bead_dual.
  do 2 f_equal. lia.
Qed.

End Column.
