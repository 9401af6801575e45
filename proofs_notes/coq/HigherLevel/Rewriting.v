(** * Straightening, by any rule of exchange

    Let a rule move the two entries inwards, or swap them, and let its overlaps resolve. Then the
    decreasing wedges are a basis. The measure, and the method, are those of [Straightening.v]. *)

From GoodmanWenzl Require Import Spec Vectors Relations Overlap Reach Straightening.

Definition inward (rule : Z -> Z -> vector) := forall a b c e y, a <= b ->
  In (c ·v^ e · y) (rule a b) -> exists a' b', y = [a'; b'] /\ a < a' <= b /\ a' + b' = a + b.

(** The value of h on v^e·V, where V is a sum of pairs. *)
Definition on_pairs (h : pair_functional) (e : Z) (V : vector) : Z :=
  value (fun n y => h (e + n) (nth 0 y 0) (nth 1 y 0)) V.

(** The value of h on v^e·(u_a ∧ u_b − rule a b). *)
Definition rel (rule : Z -> Z -> vector) (h : pair_functional) (e a b : Z) : Z :=
  h e a b - on_pairs h e (rule a b).

Definition obeys rule (h : pair_functional) := forall e a b, a <= b -> rel rule h e a b = 0.
Definition form_of rule (phi : functional) := forall p q, obeys rule (between phi p q).

Definition same_by rule (V W : vector) := forall phi, form_of rule phi -> value phi V = value phi W.

(** g vanishes on the relations at the triples that are narrower than (a, b, c). *)
Definition holds_within rule (g : triple_functional) (a b c : Z) :=
  forall e x y z, narrower a b c x y z ->
    (x <= y -> rel rule (fun e x y => g e x y z) e x y = 0) /\
    (y <= z -> rel rule (fun e y z => g e x y z) e y z = 0).

Definition resolved rule (a b c : Z) := forall g e, holds_within rule g a b c ->
  rel rule (fun e x y => g e x y c) e a b = rel rule (fun e y z => g e a y z) e b c.

Definition confluent rule := inward rule /\ forall a b c, a <= b <= c -> resolved rule a b c.

Definition rule_between (rule : Z -> Z -> vector) (p : list Z) (a b : Z) (q : list Z) : vector :=
  rename (fun pair => p ++ pair ++ q) (rule a b).

Fixpoint normal_within rule (n : nat) (x : list Z) : vector :=
  match n, first_ascent x with
  | S n', Some (p, a, b, q) => linear (normal_within rule n') (rule_between rule p a b q)
  | _, _ => basis x
  end.
Definition normal rule (x : list Z) : vector := normal_within rule (S (disorder x)) x.

(** The functional that straightens first, and then applies psi. *)
Definition after_normal rule (psi : functional) : functional :=
  fun e x => value (fun n => psi (e + n)) (normal rule x).

(** ** Relations and forms *)

Lemma value_swap (h : Z -> list Z -> functional) V W :
  value (fun e x => value (h e x) W) V = value (fun n y => value (fun e x => h e x n y) V) W.
Proof.
  induction V as [|[c e x] V IH]; cbn [value]; [now rewrite value_0|].
  now rewrite value_add, value_mul, IH.
Qed.

Lemma value_sub phi psi V : value (fun e x => phi e x - psi e x) V = value phi V - value psi V.
Proof. induction V as [|[c e x] V IH]; cbn [value]; lia. Qed.

Lemma rel_ext rule h g e a b :
  (forall e a b, h e a b = g e a b) -> rel rule h e a b = rel rule g e a b.
Proof. intros H. unfold rel. f_equal; [easy|]. apply value_ext. intros. apply H. Qed.

Lemma rel_add rule h g e a b :
  rel rule (fun e a b => h e a b + g e a b) e a b = rel rule h e a b + rel rule g e a b.
Proof. unfold rel, on_pairs. rewrite value_add. lia. Qed.

Lemma obeys_ext rule h g : (forall e a b, h e a b = g e a b) -> obeys rule g -> obeys rule h.
Proof. intros E H e a b L. rewrite (rel_ext _ _ g); auto. Qed.

Lemma obeys_add rule h g :
  obeys rule h -> obeys rule g -> obeys rule (fun e a b => h e a b + g e a b).
Proof. intros H G e a b L. now rewrite rel_add, H, G. Qed.

Lemma obeys_mul rule c h : obeys rule h -> obeys rule (fun e a b => c * h e a b).
Proof. intros H e a b L. generalize (H e a b L). unfold rel, on_pairs. rewrite value_mul. nia. Qed.

Lemma obeys_shift rule n h : obeys rule h -> obeys rule (fun e => h (e + n)).
Proof.
  intros H e a b L. rewrite <- (H (e + n) a b L). unfold rel. f_equal. apply value_ext. intros.
  f_equal. lia.
Qed.

Lemma obeys_value rule (h : Z -> list Z -> pair_functional) V :
  (forall n x, obeys rule (h n x)) -> obeys rule (fun e a b => value (fun n x => h n x e a b) V).
Proof.
  intros H. induction V as [|[c n x] V IH]; cbn [value]; [|auto using obeys_add, obeys_mul].
  intros e a b _. unfold rel, on_pairs. now rewrite value_0.
Qed.

Lemma form_of_shift rule phi n : form_of rule phi -> form_of rule (fun e => phi (n + e)).
Proof.
  intros F p q. eapply obeys_ext, (obeys_shift rule n), (F p q).
  intros. unfold between. now rewrite Z.add_comm.
Qed.

Lemma form_of_cons rule phi a : form_of rule phi -> form_of rule (fun e x => phi e (a :: x)).
Proof. intros F p q. exact (F (a :: p) q). Qed.

Lemma form_of_snoc rule phi a : form_of rule phi -> form_of rule (fun e x => phi e (x ++ [a])).
Proof.
  intros F p q. eapply obeys_ext, (F p (q ++ [a])). intros. unfold between.
  now rewrite <- app_assoc.
Qed.

#[export] Instance same_by_equivalence rule : Equivalence (same_by rule).
Proof.
  split; [easy| |]; [intros V W H phi F|intros U V W H H' phi F]; now rewrite H, ?H'.
Qed.

#[export] Instance equal_same_by rule : subrelation equal (same_by rule).
Proof. intros V W H phi _. now apply equal_value. Qed.

#[export] Instance app_same_by rule :
  Proper (same_by rule ==> same_by rule ==> same_by rule) (@app term).
Proof. intros V V' HV W W' HW phi F. now rewrite !value_app, HV, HW. Qed.

#[export] Instance times_same_by rule c e : Proper (same_by rule ==> same_by rule) (times c e).
Proof. intros V W H phi F. rewrite !value_times. f_equal. now apply H, form_of_shift. Qed.

Lemma rewrites_by_sum rule V V' W W' :
  rewrites_by rule V V' -> rewrites_by rule W W' -> rewrites_by rule (V ++ W) (V' ++ W').
Proof.
  assert (B : forall V W U, rewrites_by rule V W -> rewrites_by rule (V ++ U) (U ++ W)).
  { intros X Y U H. apply chaining with (Y ++ U).
    - induction H as [X Y H| |]; [apply collecting; now rewrite H| |eauto using chaining].
      rewrite <- app_assoc. now apply exchanging.
    - apply collecting. intros x e. rewrite !coefficient_app. lia. }
  eauto using chaining.
Qed.

Lemma rewrites_by_terms rule T V :
  (forall c e x, In (c ·v^ e · x) V -> rewrites_by rule [c ·v^ e · x] (times c e (T x))) ->
  rewrites_by rule V (linear T V).
Proof.
  induction V as [|[c e x] V IH]; intros H; [now apply collecting|].
  apply (rewrites_by_sum rule [_]); auto with datatypes.
Qed.

(** ** One strategy *)

Section Inward.
Context {rule : Z -> Z -> vector} (I : inward rule).

Lemma rel_between phi e p a b q : a <= b -> rel rule (between phi p q) e a b =
  phi e (p ++ a :: b :: q) - value (fun n => phi (e + n)) (rule_between rule p a b q).
Proof.
  intros L. unfold rel, rule_between. f_equal. rewrite value_rename. apply value_ext_in.
  now intros c n y (a' & b' & -> & _)%I.
Qed.

Lemma form_of_rule phi e p a b q : form_of rule phi -> a <= b ->
  value (fun n => phi (e + n)) (rule_between rule p a b q) = phi e (p ++ a :: b :: q).
Proof. intros F H. generalize (F p q e a b H). rewrite rel_between by easy. lia. Qed.

Lemma rewrites_same_by V W : rewrites_by rule V W -> same_by rule V W.
Proof.
  intros H phi F. induction H; [now apply equal_value| |congruence].
  fold (rule_between rule p A B q). now rewrite value_app, value_times, form_of_rule.
Qed.

Lemma on_pairs_inside h g e a b : a <= b ->
  (forall n a' b', a < a' <= b -> a' + b' = a + b -> h n a' b' = g n a' b') ->
  on_pairs h e (rule a b) = on_pairs g e (rule a b).
Proof. intros L H. apply value_ext_in. intros c n y (a' & b' & -> & ? & ?)%I; auto. Qed.

Lemma rel_leading h e a b : a <= b ->
  (forall n a' b', a < a' <= b -> a' + b' = a + b -> h n a' b' = 0) -> rel rule h e a b = h e a b.
Proof.
  intros L H. unfold rel. rewrite (on_pairs_inside _ (fun _ _ _ => 0)) by easy. unfold on_pairs.
  rewrite value_0. lia.
Qed.

Lemma rule_lowers p a b q c e y : a <= b -> In (c ·v^ e · y) (rule_between rule p a b q) ->
  (disorder y < disorder (p ++ a :: b :: q))%nat.
Proof.
  intros L ([d n z] & [= _ _ <-] & (a' & b' & -> & ? & ?)%I)%in_map_iff; [|easy].
  now apply disorder_pair.
Qed.

Lemma normal_enough n : forall m x, (disorder x < n)%nat -> (disorder x < m)%nat ->
  normal_within rule n x = normal_within rule m x.
Proof.
  induction n as [|n IH]; intros [|m] x Hn Hm; try lia. cbn [normal_within].
  generalize (first_ascent_spec x). destruct (first_ascent x) as [[[[p a] b] q]|]; [|easy].
  intros [-> H]. apply linear_ext_in. intros c e y L%rule_lowers; [apply IH; lia|easy].
Qed.

Lemma normal_cases x : (decreasing x /\ normal rule x = basis x) \/
  exists p a b q, x = p ++ a :: b :: q /\ a <= b /\
                  normal rule x = linear (normal rule) (rule_between rule p a b q).
Proof.
  unfold normal at 1 2. cbn [normal_within].
  generalize (first_ascent_spec x). destruct (first_ascent x) as [[[[p a] b] q]|]; [|auto].
  intros [-> H]. right. exists p, a, b, q. repeat split; [easy|]. apply linear_ext_in.
  intros c e y L%rule_lowers; [apply normal_enough; lia|easy].
Qed.

(** What each exchange keeps, straightening keeps. *)
Lemma normal_terms (P : list Z -> Prop) x :
  (forall p a b q c e y, a <= b -> In (c ·v^ e · y) (rule a b) ->
                         P (p ++ a :: b :: q) -> P (p ++ y ++ q)) ->
  P x -> supported (fun y => decreasing y /\ P y) (normal rule x).
Proof.
  intros K. induction x as [x IH] using (induction_ltof1 _ disorder). intros Px.
  destruct (normal_cases x) as [[D ->]|(p & a & b & q & -> & H & ->)]; [auto with supported|].
  apply supported_linear, supported_in. intros c e y L. apply IH; [eapply rule_lowers; eauto|].
  apply in_map_iff in L as ([d n z] & [= _ _ <-] & L). eauto.
Qed.

Lemma normal_decreasing V : supported decreasing (linear (normal rule) V).
Proof. apply supported_linear. now intros x e _ y n []%(normal_terms (fun _ => True)). Qed.

Lemma rewrites_normal V : rewrites_by rule V (linear (normal rule) V).
Proof.
  apply rewrites_by_terms. intros c e x _. revert c e.
  induction x as [x IH] using (induction_ltof1 _ disorder). intros c e.
  destruct (normal_cases x) as [[D ->]|(p & a & b & q & -> & H & ->)].
  - apply collecting. cbn [times basis map]. now rewrite Z.mul_1_r, Z.add_0_r.
  - eapply chaining; [now apply exchanging|]. rewrite app_nil_r.
    eapply chaining; [apply (rewrites_by_terms rule (normal rule))|].
    + intros d n y ([d' n' y'] & [= _ _ ->] & L)%in_map_iff. eapply IH, rule_lowers; eauto.
    + apply collecting, value_equal. intros phi. unfold rule_between. autorewrite with value.
      f_equal. do 2 (apply value_ext; intros). f_equal. lia.
Qed.

Lemma normal_same_by V : same_by rule (linear (normal rule) V) V.
Proof. symmetry. apply rewrites_same_by, rewrites_normal. Qed.

Lemma after_normal_decreasing psi e x : decreasing x -> after_normal rule psi e x = psi e x.
Proof.
  intros D. unfold after_normal. destruct (normal_cases x) as [[_ ->]|(p & a & b & q & -> & H & _)].
  - now rewrite value_basis, Z.add_0_r.
  - now apply ascent_not_decreasing in D.
Qed.

End Inward.

(** ** The strategy sends every relation to 0 *)

Section Confluent.
Context {rule : Z -> Z -> vector} (C : confluent rule).
Let I : inward rule := proj1 C.

Definition holds_under (phi : functional) (x : list Z) := forall p a b q e, a <= b ->
  (disorder (p ++ a :: b :: q) < disorder x)%nat -> rel rule (between phi p q) e a b = 0.

Lemma rel_commutes (g : Z -> Z -> Z -> Z -> Z -> Z) e a b c d :
  rel rule (fun e c d => rel rule (fun e a b => g e a b c d) e a b) e c d =
  rel rule (fun e a b => rel rule (fun e c d => g e a b c d) e c d) e a b.
Proof.
  unfold rel, on_pairs. rewrite !value_sub, (value_swap _ (rule c d)).
  enough (forall x y u w, u = w -> g e a b c d - x - (y - u) = g e a b c d - y - (x - w)) as E
    by (apply E; do 2 (apply value_ext; intros); f_equal; lia).
  lia.
Qed.

Lemma rels_agree phi p a b q m c d q' e : a <= b -> c <= d ->
  a :: b :: q = m ++ c :: d :: q' -> holds_under phi (p ++ a :: b :: q) ->
  rel rule (between phi p q) e a b = rel rule (between phi (p ++ m) q') e c d.
Proof.
  intros Hab Hcd E IH. destruct m as [|a' [|b' m]]; injection E; intros; subst; clear E.
  - now rewrite app_nil_r.
  - set (g := fun e x y z => phi e (p ++ x :: y :: z :: q')).
    assert (E : forall e x y z, rel rule (between phi (p ++ [x]) q') e y z
                                = rel rule (fun e y z => g e x y z) e y z).
    { intros. apply rel_ext. intros. unfold between. now rewrite <- app_assoc. }
    rewrite E. apply (proj2 C a' c d (conj Hab Hcd) g). intros n x y z N. split; intros L.
    + apply (IH p x y (z :: q')); auto using disorder_triple.
    + rewrite <- E. apply IH; [easy|]. rewrite <- app_assoc. now apply disorder_triple.
  - set (g := fun e a b c d => phi e (p ++ a :: b :: m ++ c :: d :: q')).
    assert (A : forall a b t, (p ++ a :: b :: m) ++ t = p ++ a :: b :: m ++ t)
      by (intros; now rewrite <- app_assoc).
    assert (E : forall e a b c d, rel rule (between phi (p ++ a :: b :: m) q') e c d
                                  = rel rule (fun e c d => g e a b c d) e c d).
    { intros. apply rel_ext. intros. unfold between. now rewrite A. }
    generalize (rel_commutes g e a' b' c d).
    rewrite (rel_leading I _ e c d), (rel_leading I (fun e a b => rel _ _ e c d)), E; try easy.
    + intros. rewrite <- E. apply IH; [easy|]. rewrite A. now apply disorder_pair.
    + intros n x y ? ?. apply (IH p a' b' (m ++ x :: y :: q')); [easy|]. rewrite <- !A.
      now apply disorder_pair.
Qed.

(** Any function on the decreasing wedges extends to a form. *)
Theorem after_normal_form psi : form_of rule (after_normal rule psi).
Proof.
  enough (H : forall x p a b q e, x = p ++ a :: b :: q -> a <= b ->
                rel rule (between (after_normal rule psi) p q) e a b = 0) by (intros p q e; eauto).
  induction x as [x IH] using (induction_ltof1 _ disorder). intros p a b q e E H.
  assert (B : holds_under (after_normal rule psi) x) by (intros ? ? ? ? ? ? L; eapply IH; eauto).
  destruct (normal_cases I x) as [[D _]|(p' & c & d & q' & E' & H' & S)].
  { subst. now apply ascent_not_decreasing in D. }
  transitivity (rel rule (between (after_normal rule psi) p' q') e c d).
  - assert (P : p ++ a :: b :: q = p' ++ c :: d :: q') by congruence.
    apply app_eq_app in P as [m [[-> P]|[-> P]]]; [symmetry|]; apply rels_agree;
      now rewrite <- ?E', <- ?E.
  - rewrite (rel_between I), <- E' by easy. unfold after_normal. rewrite S, value_linear.
    apply Zeq_minus. do 2 (apply value_ext; intros). f_equal. lia.
Qed.

(** The decreasing wedges are independent. *)
Theorem same_by_equal V W :
  supported decreasing V -> supported decreasing W -> same_by rule V W -> V == W.
Proof.
  intros HV HW H. apply value_equal. intros psi.
  assert (E : forall U, supported decreasing U -> value (after_normal rule psi) U = value psi U).
  { intros U HU. apply value_on. intros x e Hx. eapply (after_normal_decreasing I), HU, Hx. }
  rewrite <- !E by easy. apply H, after_normal_form.
Qed.

Lemma same_by_rewrites V W : supported decreasing W -> same_by rule V W -> rewrites_by rule V W.
Proof.
  intros HW H. eapply chaining; [apply (rewrites_normal I)|].
  apply collecting, same_by_equal; [apply (normal_decreasing I)|easy|].
  now rewrite (normal_same_by I).
Qed.

End Confluent.
