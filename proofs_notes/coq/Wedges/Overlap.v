(** * Two exchanges that overlap

    For a ≤ b ≤ c, one may exchange the left pair of (a, b, c) or the right. The two relations
    differ by relations at narrower triples. This is the heart of [bar_well_defined]. Gaps below l
    are six explicit identities, and a wider gap is reduced by a symmetric shift of the entries. *)

From GoodmanWenzl Require Import Spec Vectors Relations.

Definition triple_functional := Z -> Z -> Z -> Z -> Z.

Definition narrower (a b c x y z : Z) :=
  x + y + z = a + b + c /\ a <= x <= c /\ a <= y <= c /\ a <= z <= c /\ z - x < c - a.

Section Overlap.
Context {l : Z} (Hl : 2 <= l).

Definition on_left (g : triple_functional) e x y z := relation l (fun e x y => g e x y z) e x y.
Definition on_right (g : triple_functional) e x y z := relation l (fun e y z => g e x y z) e y z.

Definition resolves (a b c : Z) := forall g,
  (forall e x y z, narrower a b c x y z -> x <= y -> on_left g e x y z = 0) ->
  (forall e x y z, narrower a b c x y z -> y <= z -> on_right g e x y z = 0) ->
  forall e, on_left g e a b c = on_right g e a b c.

(** [use H e x y z] adds the relation H at (x, y, z) to the goal. *)
Ltac use H e x y z := generalize (H e x y z ltac:(lia) ltac:(lia)).

(** Spell out each relation whose gap is at most l. *)
Ltac near := repeat match goal with |- context [relation l ?h ?e ?a ?b] =>
  first [ rewrite (relation_equal h e a b) by lia | rewrite (relation_near h e a b) by lia
        | rewrite (relation_congruent Hl 1 h e a b) by lia ] end.

Lemma resolves_small_gaps a b c : 0 <= b - a < l -> 0 <= c - b < l -> resolves a b c.
Proof.
  intros Hab Hbc g L R e. unfold narrower, on_left, on_right in *.
  destruct (Z.eq_dec a b) as [<-|], (Z.eq_dec c a) as [->|]; try lia.
  - now rewrite !relation_equal.
  - use L (e - 1) a c a. use R (e - 1 - 1) c a a. near. lia.
  - destruct (Z.eq_dec b c) as [<-|].
    { use L (e - 1 - 1) b b a. use R (e - 1) b a b. near. lia. }
    use L (e - 1) a c b. use R (e - 1) b a c.
    destruct (Z.lt_trichotomy (c - a) l) as [|[|]].
    + use L (e - 1 - 1) b c a. use R (e - 1 - 1) c a b. near. lia.
    + use L (e - 1) b c a. use R (e - 1) c a b. near. lia.
    + use L (e - 1 - 1) b c a. use R (e - 1 - 1) c a b.
      use L (e - 1) (c - l) b (a + l). use L (e + 1) (c - l) b (a + l). use L e (c - l) (a + l) b.
      use R (e - 1) (c - l) b (a + l). use R (e + 1) (c - l) b (a + l). use R e b (c - l) (a + l).
      near. rewrite !(relation_far Hl (c - a - l) 1) by lia.
      replace (c - (c - a - l)) with (a + l) by lia. replace (a + (c - a - l)) with (c - l) by lia.
      replace (e + 1 - 1) with e by lia. lia.
Qed.

(** ** Shifting entries by l *)

Lemma relation_add h g e a b :
  relation l (fun e a b => h e a b + g e a b) e a b = relation l h e a b + relation l g e a b.
Proof. unfold relation. compare_all; lia. Qed.

Lemma relation_shift_both h e a b :
  relation l (fun e a b => h e (a + l) (b + l)) e a b = relation l h e (a + l) (b + l).
Proof.
  unfold relation. replace (b + l - (a + l)) with (b - a) by lia. compare_all; try easy. lia_on3 h.
Qed.

(** Shifting either entry gives the relation at (a, b + l), and a multiple of that at (a + l, b). *)
Lemma relation_shift_either h e a b : a <= b -> (a + l <= b -> relation l h e (a + l) b = 0) ->
  relation l (fun e a b => h e a (b + l) + h e (a + l) b) e a b = relation l h e a (b + l).
Proof.
  intros H. destruct (gap_split l a b) as (r & n & -> & Hr & Hn); try lia. clear H.
  assert (N : n = 0 \/ n = 1 \/ 1 < n /\ l < n * l) by nia.
  destruct (Z.eq_dec r 0) as [->|], N as [->|[->|N]].
  - intros _. rewrite relation_equal, (relation_congruent Hl 1) by lia. lia_on3 h.
  - rewrite relation_equal, (relation_congruent Hl 1), (relation_congruent Hl 2) by lia. lia_on3 h.
  - rewrite (relation_congruent Hl (n - 1)), (relation_congruent Hl n),
      (relation_congruent Hl (n + 1)) by lia. lia_on3 h.
  - intros _. rewrite relation_near, (relation_far Hl r 1) by lia. lia_on3 h.
  - rewrite relation_near, (relation_far Hl r 1), (relation_far Hl r 2) by lia. lia_on3 h.
  - rewrite (relation_far Hl r (n - 1)), (relation_far Hl r n), (relation_far Hl r (n + 1)) by lia.
    lia_on3 h.
Qed.

Lemma relation_ext h g e a b :
  (forall e a b, h e a b = g e a b) -> relation l h e a b = relation l g e a b.
Proof. intros H. unfold relation. now rewrite !H. Qed.

(** Widen the right gap, by shifting one entry in all three ways. *)
Lemma resolves_wider_right a b c : a <= b <= c -> resolves a b c -> resolves a b (c + l).
Proof.
  intros H IH g L R e. unfold resolves, narrower in *.
  set (g' := fun e x y z => g e x y (z + l) + g e x (y + l) z + g e (x + l) y z).
  assert (E : forall e x y z, x + y + z = a + b + c -> a <= x <= c -> a <= y <= c -> a <= z <= c ->
    (x <= y -> on_left g' e x y z = on_left g e x y (z + l)) /\
    (y <= z -> on_right g' e x y z = on_right g e x y (z + l))).
  { clear e IH. intros e x y z S Hx Hy Hz. unfold on_left, on_right, g' in *. split; intros Hle.
    - rewrite (relation_ext _ (fun e x y => g e x y (z + l) + (g e x (y + l) z + g e (x + l) y z)))
        by (intros; lia).
      rewrite relation_add, (relation_shift_either (fun e x y => g e x y z)), (L e x (y + l) z);
        intros; try apply L; lia.
    - rewrite relation_add, (relation_shift_either (fun e y z => g e x y z)), (R e (x + l) y z);
        intros; try apply R; lia. }
  destruct (E e a b c) as [<- <-]; try lia.
  apply IH; intros n x y z N Hle; destruct (E n x y z) as [EL ER]; try lia.
  - rewrite EL by easy. apply L; lia.
  - rewrite ER by easy. apply R; lia.
Qed.

(** Widen the left gap, by shifting two entries in all three ways. *)
Lemma resolves_wider_left a b c : a <= b <= c -> resolves a b c -> resolves a (b + l) (c + l).
Proof.
  intros H IH g L R e. unfold resolves, narrower in *.
  set (g' := fun e x y z => g e x (y + l) (z + l) + g e (x + l) y (z + l) + g e (x + l) (y + l) z).
  assert (E : forall e x y z, x + y + z = a + b + c -> a <= x <= c -> a <= y <= c -> a <= z <= c ->
    (x <= y -> on_left g' e x y z = on_left g e x (y + l) (z + l)) /\
    (y <= z -> on_right g' e x y z = on_right g e x (y + l) (z + l))).
  { clear e IH. intros e x y z S Hx Hy Hz. unfold on_left, on_right, g' in *. split; intros Hle.
    - rewrite relation_add, (relation_shift_either (fun e x y => g e x y (z + l))),
        (relation_shift_both (fun e x y => g e x y z)), (L e (x + l) (y + l) z);
        intros; try apply L; lia.
    - rewrite (relation_ext _ (fun e y z =>
        g e x (y + l) (z + l) + (g e (x + l) y (z + l) + g e (x + l) (y + l) z))) by (intros; lia).
      rewrite relation_add, (relation_shift_either (fun e y z => g e (x + l) y z)),
        (relation_shift_both (fun e y z => g e x y z)), (R e (x + l) y (z + l));
        intros; try apply R; lia. }
  destruct (E e a b c) as [<- <-]; try lia.
  apply IH; intros n x y z N Hle; destruct (E n x y z) as [EL ER]; try lia.
  - rewrite EL by easy. apply L; lia.
  - rewrite ER by easy. apply R; lia.
Qed.

Theorem overlap_resolves a b c : a <= b <= c -> resolves a b c.
Proof.
  remember (Z.to_nat (c - a)) as n eqn:E. revert b c E.
  induction n as [n IH] using lt_wf_ind. intros b c -> H.
  destruct (Z_lt_dec (c - b) l); [destruct (Z_lt_dec (b - a) l)|].
  - apply resolves_small_gaps; lia.
  - rewrite <- (Z.sub_add l b), <- (Z.sub_add l c).
    apply resolves_wider_left; [|eapply IH; [|reflexivity|]]; lia.
  - rewrite <- (Z.sub_add l c). apply resolves_wider_right; [|eapply IH; [|reflexivity|]]; lia.
Qed.

End Overlap.
