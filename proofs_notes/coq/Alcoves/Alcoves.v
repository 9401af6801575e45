(** * Crossing the walls of an alcove

    At level k an alcove is a wedge with one entry of each residue. Crossing the wall s moves the
    entries ≡ s and ≡ s + 1, and on such wedges C_s is e_s·f_s. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Raising Lowering Diagrams Orbits.

Lemma in_chamber_iff A : in_chamber A = true <-> decreasing A.
Proof.
  induction A as [|a A IH]; [easy|]. cbn [in_chamber decreasing].
  rewrite andb_true_iff, IH, forallb_forall, Forall_forall. now setoid_rewrite Z.ltb_lt.
Qed.

Lemma decreasing_map g x :
  decreasing x -> (forall a b, In a x -> In b x -> b < a -> g b < g a) -> decreasing (map g x).
Proof.
  induction x as [|a x IH]; [easy|]. cbn [map decreasing]. rewrite Forall_map, !Forall_forall.
  intros [H D] G. auto 8 with datatypes.
Qed.

Lemma lex_less_after p a b x y : a <> b -> lex_less (p ++ a :: x) (p ++ b :: y) = (a <? b).
Proof. intros H. induction p; cbn [app lex_less]; [|rewrite IHp]; now compare_all. Qed.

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

(** ** Entries that the wall s does not touch *)

Section Neutral.
Context {l : Z} (Hl : 2 <= l) (s : Z).

Definition neutral := Forall (fun a => congruent l a s = false /\ congruent l a (s + 1) = false).

Lemma neutral_weight p : neutral p -> total (weight l s) p = 0.
Proof.
  induction 1 as [|a p [A B] _ IH]; [easy|]. rewrite total_cons, IH. unfold weight.
  now rewrite A, B.
Qed.

Lemma raised_neutral p x : neutral p -> forall m phi e,
  @raised l s m phi e (p ++ x) = @raised l s m (fun e y => phi e (p ++ y)) e x.
Proof.
  induction 1 as [|a p [A B] _ IH]; intros m phi e; [easy|]. cbn [app].
  rewrite raised_cons, !IH. unfold weight. rewrite A, B. cbn [Z.b2z Z.sub Z.add Z.opp Z.mul].
  now rewrite Z.mul_0_r, Z.add_0_r.
Qed.

Lemma lowered_neutral p x : neutral p -> forall phi e,
  @lowered l s phi e (p ++ x) = @lowered l s (fun e y => phi e (p ++ y)) e x.
Proof.
  induction 1 as [|a p [A B] _ IH]; intros phi e; [easy|]. cbn [app].
  now rewrite lowered_cons, IH, B.
Qed.

Lemma raised_two p a m b q phi e : neutral p -> neutral m -> neutral q ->
  @raised l s 1 phi e (p ++ a :: m ++ b :: q) =
  Z.b2z (congruent l a s) * phi e (p ++ a + 1 :: m ++ b :: q)
  + Z.b2z (congruent l b s) * phi (e + weight l s a) (p ++ a :: m ++ b + 1 :: q).
Proof.
  intros P M Q.
  rewrite raised_neutral, raised_cons, raised_none, raised_neutral, raised_cons by easy.
  rewrite raised_none, <- (app_nil_r q), raised_neutral, raised_nil, Z.mul_1_l by easy.
  cbn [Z.sub Z.add Z.opp Z.pos_sub Z.eqb]. lia.
Qed.

Lemma lowered_two p a m b q phi e : neutral p -> neutral m -> neutral q ->
  @lowered l s phi e (p ++ a :: m ++ b :: q) =
  Z.b2z (congruent l a (s + 1)) * phi (e - weight l s b) (p ++ a - 1 :: m ++ b :: q)
  + Z.b2z (congruent l b (s + 1)) * phi e (p ++ a :: m ++ b - 1 :: q).
Proof.
  intros P M Q. rewrite lowered_neutral, lowered_cons, lowered_neutral, lowered_cons by easy.
  rewrite total_app, total_cons, !neutral_weight by easy.
  rewrite <- (app_nil_r q), lowered_neutral, lowered_nil by easy.
  now rewrite Z.add_0_l, !Z.add_0_r, Z.sub_0_r.
Qed.

End Neutral.

(** ** One wall *)

Section Wall.
Context {k : nat} (Hk : (2 <= k)%nat) (s : Z).
Notation l := (Z.of_nat k).

Let Hl : 2 <= l.
Proof. lia. Qed.

Lemma cross_weight A : cross k s A = map (fun a => a + weight l s a) A.
Proof. apply map_ext. intros a. unfold weight. lia. Qed.

Lemma weight_cases a :
  (congruent l a s = true /\ congruent l a (s + 1) = false /\ weight l s a = 1) \/
  (congruent l a s = false /\ congruent l a (s + 1) = true /\ weight l s a = -1) \/
  (congruent l a s = false /\ congruent l a (s + 1) = false /\ weight l s a = 0).
Proof. pose proof (residue_add l s 1). unfold weight, congruent. compare_all; cbn; tauto. Qed.

Lemma congruent_predecessor a : congruent l (a - 1) s = congruent l a (s + 1).
Proof. now rewrite <- (congruent_successor l (a - 1)), Z.sub_add. Qed.

Lemma cross_twice A : cross k s (cross k s A) = A.
Proof.
  rewrite !cross_weight, map_map, <- map_id. apply map_ext. intros a.
  destruct (weight_cases a) as [(C & _ & ->)|[(_ & C & ->)|(_ & _ & W)]].
  - rewrite (proj2 (weight_lifted l s a Hl C)). lia.
  - rewrite <- congruent_predecessor in C. rewrite (proj1 (weight_lifted l s (a + -1) Hl C)). lia.
  - now rewrite W, Z.add_0_r, W, Z.add_0_r.
Qed.

(** The two entries that move, in the order in which they stand. *)
Lemma alcove_split A : alcove k A -> exists p a m b q,
  A = p ++ a :: m ++ b :: q /\ @neutral l s p /\ @neutral l s m /\ @neutral l s q /\
  (congruent l a s = true /\ congruent l b (s + 1) = true \/
   congruent l a (s + 1) = true /\ congruent l b s = true).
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

Lemma cross_split p a m b q : @neutral l s p -> @neutral l s m -> @neutral l s q ->
  cross k s (p ++ a :: m ++ b :: q) = p ++ a + weight l s a :: m ++ b + weight l s b :: q.
Proof.
  assert (N : forall x, @neutral l s x -> map (fun a => a + weight l s a) x = x).
  { induction 1 as [|c x [A B] _ IH]; [easy|]. cbn [map]. rewrite IH. unfold weight.
    rewrite A, B. f_equal. cbn. lia. }
  intros P M Q. rewrite cross_weight. repeat (rewrite map_app; cbn [map]). now rewrite !N.
Qed.

(** The total of g changes only through the two entries. *)
Lemma cross_total A : alcove k A -> exists a b, In a A /\ In b A /\
  a mod l = s mod l /\ b mod l = (s + 1) mod l /\
  forall g, total g (cross k s A) = total g A + (g (a + 1) - g a) + (g (b - 1) - g b).
Proof.
  intros (p & a & m & b & q & -> & P & M & Q & C)%alcove_split. rewrite cross_split by easy.
  destruct C as [[Ca Cb]|[Ca Cb]]; [exists a, b|exists b, a];
    (do 2 (split; [repeat (rewrite in_app_iff; cbn [In]); tauto|]));
    (do 2 (split; [now apply Z.eqb_eq|])); intros g;
    repeat rewrite ?total_app, ?total_cons;
    destruct (weight_cases a) as [(? & ? & ->)|[(? & ? & ->)|(? & ? & _)]]; try congruence;
    destruct (weight_cases b) as [(? & ? & ->)|[(? & ? & ->)|(? & ? & _)]]; try congruence;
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

(** As leaves the chamber only if the two entries are neighbours that swap. *)
Lemma cross_decreasing A : decreasing A ->
  (forall b, In b A -> In (b + 1) A -> congruent l b s = false) -> decreasing (cross k s A).
Proof.
  intros D H. rewrite cross_weight. apply decreasing_map; [easy|]. intros a b Ia Ib L.
  destruct (Z.eq_dec a (b + 1)) as [->|].
  { specialize (H b Ib Ia). unfold weight. rewrite congruent_successor, H by easy. lia. }
  destruct (Z.eq_dec a (b + 1 + 1)) as [->|]; [|unfold weight; lia].
  pose proof (residue_add l b 1). unfold weight. rewrite (congruent_successor l (b + 1)) by easy.
  unfold congruent. compare_all; cbn [Z.b2z]; lia.
Qed.

Definition C_exponent (A : list Z) : Z := if lex_less A (cross k s A) then 1 else -1.

Lemma lowered_raised A phi e : alcove k A ->
  @raised l s 1 (@lowered l s phi) e A = phi e (cross k s A) + phi (e + C_exponent A) A.
Proof.
  intros (p & a & m & b & q & -> & P & M & Q & C)%alcove_split. unfold C_exponent.
  rewrite cross_split, raised_two, !(lowered_two Hl), !congruent_successor by easy.
  destruct (weight_cases a) as [(A0 & A1 & Wa)|[(A0 & A1 & Wa)|(A0 & A1 & _)]],
           (weight_cases b) as [(B0 & B1 & Wb)|[(B0 & B1 & Wb)|(B0 & B1 & _)]];
    try (exfalso; intuition congruence);
    rewrite lex_less_after, Wa, Wb, A0, A1, B0, B1, !Z.add_simpl_r by lia; compare_all;
    try rewrite (proj2 (weight_lifted l s b Hl B0)); cbn [Z.b2z]; change (?x + -1) with (x - 1).
  - replace (e - -1) with (e + 1) by lia. lia.
  - replace (e - 1 - -1) with e by lia. lia.
Qed.

(** At a wall of the chamber, the two terms are a relation. *)
Lemma chamber_wall A phi e : alcove k A -> form l phi -> ~ decreasing (cross k s A) ->
  phi e (cross k s A) + phi (e + C_exponent A) A = 0.
Proof.
  intros H F N. pose proof (generic_unique l A) as U.
  specialize (fun a b => U a b (alcove_generic k A H)).
  assert (D : decreasing A) by apply H.
  destruct (alcove_split A H) as (p & a & m & b & q & E & P & M & Q & C).
  assert (I : In a A /\ In b A) by (rewrite E; repeat (rewrite in_app_iff; cbn [In]); tauto).
  assert (O : b < a /\ Forall (fun c => b < c < a) m).
  { rewrite E in D.
    apply decreasing_app in D as (_ & [[Ha Hb]%Forall_app (_ & _ & Hm)%decreasing_app] & _).
    apply Forall_inv in Hb. split; [easy|]. rewrite Forall_forall in *. intros c Ic.
    split; [apply (Forall_inv (Hm c Ic))|auto]. }
  assert (S : a = b + 1 /\ congruent l b s = true).
  { destruct ((a =? b + 1) && congruent l b s) eqn:T; [lia|].
    destruct N. apply (cross_decreasing A D). intros c Ic Ic'.
    generalize (congruent_successor l c s Hl) (U c a Ic (proj1 I)) (U c b Ic (proj2 I))
      (U _ a Ic' (proj1 I)) (U _ b Ic' (proj2 I)).
    destruct O as [O _]. clear - C T O. unfold congruent in *. lia. }
  destruct S as [-> Cb]. destruct m as [|c m]; [|destruct O as [_ O%Forall_inv]; lia].
  unfold C_exponent. rewrite E, cross_split by easy.
  destruct (weight_lifted l s b Hl Cb) as [-> ->].
  rewrite lex_less_after by lia. compare_all. replace (b + 1 + -1) with b by lia.
  generalize (laws_relation Hl _ e b (b + 1) (F p q) ltac:(lia)). now rewrite relation_near by lia.
Qed.

(** C_s = e_s·f_s. *)
Theorem times_C_wedges V : supported (alcove k) V ->
  times_C k s V ~[l] @lower_one l s (linear (raise l s 1) V).
Proof.
  intros H phi F. unfold times_C. rewrite value_lower_one, !value_linear. apply value_on.
  intros A e HA%H. fold (@raised l s 1 (@lowered l s phi) e A). rewrite lowered_raised by easy.
  fold (C_exponent A). destruct (in_chamber _) eqn:C; cbn [value]; [rewrite !Z.add_0_r; lia|].
  rewrite chamber_wall; try easy. rewrite <- in_chamber_iff. congruence.
Qed.

Lemma times_C_alcoves V : supported (alcove k) V -> supported (alcove k) (times_C k s V).
Proof.
  intros H. apply supported_linear. intros A e HA%H. cbv zeta.
  destruct (in_chamber _) eqn:C; [|apply supported_nil].
  apply supported_in. intros c n B [[= _ _ <-]|[[= _ _ <-]|[]]]; [|easy].
  now apply cross_alcove, in_chamber_iff.
Qed.

End Wall.
