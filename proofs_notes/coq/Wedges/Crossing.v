(** * Crossing a wall

    Let a decreasing wedge have just one entry ≡ s and one ≡ s + 1. Then e_s·f_s acts on it as C_s
    acts on an alcove, and nothing has to be straightened. *)

From Coq Require Import ZifyBool.
From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Raising Lowering.

Definition neutral (l s : Z) :=
  Forall (fun a => congruent l a s = false /\ congruent l a (s + 1) = false).

(** The two entries that move, in the order in which they stand. *)
Definition two_move (l s : Z) (A : list Z) := exists p a m b q,
  A = p ++ a :: m ++ b :: q /\ neutral l s p /\ neutral l s m /\ neutral l s q /\
  (congruent l a s = true /\ congruent l b (s + 1) = true \/
   congruent l a (s + 1) = true /\ congruent l b s = true).

(** The entry ≡ s rises, and the entry ≡ s + 1 falls. *)
Definition crossed (l s : Z) : list Z -> list Z := map (fun a => a + weight l s a).

(** The rule of [times_C], at any level. *)
Definition wall_crossed (l s : Z) (A : list Z) : vector :=
  let As := crossed l s A in
  if in_chamber As then [1 ·v^ 0 · As; 1 ·v^ (if lex_less A As then 1 else -1) · A] else [].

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

Section Crossing.
Context {l : Z} (Hl : 2 <= l) (s : Z).
Notation neutral := (neutral l s).

(** ** Entries that the wall s does not touch *)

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

(** ** The two entries that move *)

Lemma weight_cases a :
  (congruent l a s = true /\ congruent l a (s + 1) = false /\ weight l s a = 1) \/
  (congruent l a s = false /\ congruent l a (s + 1) = true /\ weight l s a = -1) \/
  (congruent l a s = false /\ congruent l a (s + 1) = false /\ weight l s a = 0).
Proof. pose proof (residue_add l s 1). unfold weight, congruent. compare_all; cbn; tauto. Qed.

Lemma congruent_predecessor a : congruent l (a - 1) s = congruent l a (s + 1).
Proof. now rewrite <- (congruent_successor l (a - 1)), Z.sub_add. Qed.

Lemma crossed_split p a m b q : neutral p -> neutral m -> neutral q ->
  crossed l s (p ++ a :: m ++ b :: q) = p ++ a + weight l s a :: m ++ b + weight l s b :: q.
Proof.
  assert (N : forall x, neutral x -> map (fun a => a + weight l s a) x = x).
  { induction 1 as [|c x [A B] _ IH]; [easy|]. cbn [map]. rewrite IH. unfold weight.
    rewrite A, B. f_equal. cbn. lia. }
  intros P M Q. unfold crossed. repeat (rewrite map_app; cbn [map]). now rewrite !N.
Qed.

(** The wedge leaves the chamber only if the two entries are neighbours that swap. *)
Lemma crossed_decreasing A : decreasing A ->
  (forall b, In b A -> In (b + 1) A -> congruent l b s = false) -> decreasing (crossed l s A).
Proof.
  intros D H. unfold crossed. apply decreasing_map; [easy|]. intros a b Ia Ib L.
  destruct (Z.eq_dec a (b + 1)) as [->|].
  { specialize (H b Ib Ia). unfold weight. rewrite congruent_successor, H by easy. lia. }
  destruct (Z.eq_dec a (b + 1 + 1)) as [->|]; [|unfold weight; lia].
  pose proof (residue_add l b 1). unfold weight. rewrite (congruent_successor l (b + 1)) by easy.
  unfold congruent. compare_all; cbn [Z.b2z]; lia.
Qed.

Definition C_exponent (A : list Z) : Z := if lex_less A (crossed l s A) then 1 else -1.

Lemma lowered_raised A phi e : two_move l s A ->
  @raised l s 1 (@lowered l s phi) e A = phi e (crossed l s A) + phi (e + C_exponent A) A.
Proof.
  intros (p & a & m & b & q & -> & P & M & Q & C). unfold C_exponent.
  rewrite crossed_split, raised_two, !lowered_two, !congruent_successor by easy.
  destruct (weight_cases a) as [(A0 & A1 & Wa)|[(A0 & A1 & Wa)|(A0 & A1 & _)]],
           (weight_cases b) as [(B0 & B1 & Wb)|[(B0 & B1 & Wb)|(B0 & B1 & _)]];
    try (exfalso; intuition congruence);
    rewrite lex_less_after, Wa, Wb, A0, A1, B0, B1, !Z.add_simpl_r by lia; compare_all;
    try rewrite (proj2 (weight_lifted l s b Hl B0)); cbn [Z.b2z]; change (?x + -1) with (x - 1).
  - replace (e - -1) with (e + 1) by lia. lia.
  - replace (e - 1 - -1) with e by lia. lia.
Qed.

(** At a wall of the chamber, the two terms are a relation. *)
Lemma chamber_wall A phi e : decreasing A -> two_move l s A -> form l phi ->
  ~ decreasing (crossed l s A) -> phi e (crossed l s A) + phi (e + C_exponent A) A = 0.
Proof.
  intros D (p & a & m & b & q & E & P & M & Q & C) F N.
  assert (U : forall c, In c A -> congruent l c s = true \/ congruent l c (s + 1) = true ->
                        c = a \/ c = b).
  { intros c. unfold Crossing.neutral in P, M, Q. rewrite Forall_forall in P, M, Q.
    rewrite E. repeat (rewrite in_app_iff; cbn [In]).
    intros [I%P|[I|[I%M|[I|I%Q]]]]; intuition congruence. }
  assert (O : b < a /\ Forall (fun c => b < c < a) m).
  { rewrite E in D.
    apply decreasing_app in D as (_ & [[Ha Hb]%Forall_app (_ & _ & Hm)%decreasing_app] & _).
    apply Forall_inv in Hb. split; [easy|]. rewrite Forall_forall in *. intros c Ic.
    split; [apply (Forall_inv (Hm c Ic))|auto]. }
  assert (S : a = b + 1 /\ congruent l b s = true).
  { destruct ((a =? b + 1) && congruent l b s) eqn:T; [now apply andb_prop in T as [?%Z.eqb_eq ?]|].
    destruct N. apply (crossed_decreasing A D). intros c Ic Ic'.
    destruct (congruent l c s) eqn:Cc; [|easy].
    assert (c = b /\ a = b + 1) as [-> ->]; [|now rewrite Z.eqb_refl, Cc in T].
    generalize (U c Ic (or_introl Cc)) (U _ Ic'). rewrite congruent_successor by easy.
    intros U0 U1. specialize (U1 (or_intror Cc)). lia. }
  destruct S as [-> Cb]. destruct m as [|c m]; [|destruct O as [_ O%Forall_inv]; lia].
  unfold C_exponent. rewrite E, crossed_split by easy.
  destruct (weight_lifted l s b Hl Cb) as [-> ->].
  rewrite lex_less_after by lia. compare_all. replace (b + 1 + -1) with b by lia.
  generalize (laws_relation Hl _ e b (b + 1) (F p q) ltac:(lia)). now rewrite relation_near by lia.
Qed.

(** C_s = e_s·f_s. *)
Theorem wall_crossed_wedges V : supported (fun A => decreasing A /\ two_move l s A) V ->
  linear (wall_crossed l s) V ~[l] @lower_one l s (linear (raise l s 1) V).
Proof.
  intros H phi F. rewrite value_lower_one, !value_linear. apply value_on. intros A e [D T]%H.
  fold (@raised l s 1 (@lowered l s phi) e A). rewrite lowered_raised by easy. unfold wall_crossed.
  fold (C_exponent A). destruct (in_chamber _) eqn:C; cbn [value]; [rewrite !Z.add_0_r; lia|].
  rewrite chamber_wall; try easy. rewrite <- in_chamber_iff. congruence.
Qed.

Lemma wall_crossed_self_dual V :
  supported (two_move l s) V -> self_dual l V -> self_dual l (linear (wall_crossed l s) V).
Proof.
  intros T [D S]. split.
  - apply supported_linear. intros A e H%D. unfold wall_crossed.
    destruct (in_chamber _) eqn:C; [apply in_chamber_iff in C|apply supported_nil].
    apply supported_in. now intros c n B [[= _ _ <-]|[[= _ _ <-]|[]]].
  - rewrite wall_crossed_wedges by (intros A e H; eauto). apply (lower_one_bar Hl).
    rewrite (reversed_raise Hl). now apply raise_same_wedge.
Qed.

End Crossing.
