(** * The divided powers on decreasing wedges

    On a decreasing wedge, an entry that is lifted onto its neighbour gives 0, and the weights of
    the two cancel. What is left of [raise] is [grow], which sees only indent and removable nodes,
    and needs no straightening. The ledger runs it. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Raising.

Definition is_corner (a : Z) (rest : list Z) : bool :=
  match rest with [] => true | b :: _ => negb (b + 1 =? a) end.

(** [s0] and [s1] are the residues of s and s + 1, and [free] says that the first entry has room
    to rise. The tests are nested so that most entries need no division. *)
Fixpoint grow_from (l s0 s1 : Z) (free : bool) (m : nat) (x : list Z) {struct x} : vector :=
  match m, x with
  | O, _ => basis x
  | S _, [] => []
  | S m', a :: rest =>
      let corner := is_corner a rest in
      let indent := if free then a mod l =? s0 else false in
      let removable := if corner then a mod l =? s1 else false in
      (if indent then prefix (a + 1) 0 (grow_from l s0 s1 corner m' rest) else [])
      ++ prefix a (Z.of_nat m * (Z.b2z indent - Z.b2z removable)) (grow_from l s0 s1 corner m rest)
  end.

Definition grow (l s : Z) : nat -> list Z -> vector := grow_from l (s mod l) ((s + 1) mod l) true.

Lemma grow_from_0 l s0 s1 free x : grow_from l s0 s1 free 0 x = basis x.
Proof. now destruct x. Qed.

(** No entry falls. *)
Lemma grow_from_rises l s0 s1 x :
  forall free m, supported (Forall2 Z.le x) (grow_from l s0 s1 free m x).
Proof.
  induction x as [|a x IH]; intros free [|m]; cbn [grow_from]; auto with supported.
  - apply supported_basis. generalize (a :: x).
    intros y. induction y; constructor; easy || lia.
  - apply supported_app; [destruct (if free then _ else _); [|apply supported_nil]|];
      apply supported_prefix; intros y e H%IH; constructor; easy || lia.
Qed.

Lemma grow_from_decreasing l s0 s1 x : forall free m t, decreasing (t - Z.b2z free :: x) ->
  supported (fun y => decreasing (t :: y)) (grow_from l s0 s1 free m x).
Proof.
  induction x as [|a x IH]; intros free m t D.
  { destruct m; [apply supported_basis; now cbn|apply supported_nil]. }
  apply decreasing_cons in D as [H D]. destruct m as [|m]; cbn [grow_from].
  { apply supported_basis, decreasing_cons. split; [destruct free; cbn [Z.b2z] in H; lia|easy]. }
  assert (C : forall b, a <= b -> decreasing (b - Z.b2z (is_corner a x) :: x)).
  { intros b Hb. destruct x as [|c x]; [now cbn|]. rewrite decreasing_cons in *.
    split; [|easy]. cbn [is_corner]. compare_all; cbn [negb Z.b2z]; lia. }
  apply supported_app; [destruct free; [destruct (_ =? s0)|]; try apply supported_nil|];
    apply supported_prefix; (eapply supported_weaken; [apply IH, C|intros y Hy;
      apply decreasing_cons; split; [|exact Hy]]); try destruct free; cbn [Z.b2z] in H; lia.
Qed.

Lemma grow_decreasing l s m x : decreasing x -> supported decreasing (grow l s m x).
Proof.
  intros D y e H. apply (grow_from_decreasing _ _ _ x true m (hd 0 x + 2)) in H; [apply H|].
  destruct x as [|a x]; [now cbn|]. apply decreasing_cons. cbn [hd Z.b2z]. split; [lia|easy].
Qed.

Section Growth.
Context {l : Z} (Hl : 2 <= l) (s : Z).

(** The first entry would be lifted, but has no room. *)
Definition blocked (free : bool) (x : list Z) : bool :=
  match x with [] => false | a :: _ => negb free && congruent l a s end.

Lemma blocked_next a x :
  blocked (is_corner a x) x = negb (is_corner a x) && congruent l a (s + 1).
Proof.
  destruct x as [|b x]; [easy|]. cbn [blocked is_corner]. destruct (Z.eqb_spec (b + 1) a); [|easy].
  subst. now rewrite congruent_successor.
Qed.

Lemma grow_from_raised x : forall free m phi e, form l phi ->
  (blocked free x = true -> forall n y, phi n (hd 0 x + 1 :: y) = 0) ->
  value (fun n => phi (e + Z.of_nat m * Z.b2z (blocked free x) + n))
        (grow_from l (s mod l) ((s + 1) mod l) free m x) = @raised l s (Z.of_nat m) phi e x.
Proof.
  induction x as [|a x IH]; intros free [|m] phi e F B;
    try (rewrite grow_from_0, value_basis, raised_none by easy; cbn; f_equal; lia); [easy|].
  cbn [grow_from blocked hd] in *. fold (congruent l a s) (congruent l a (s + 1)).
  rewrite raised_cons, value_app. f_equal.
  - destruct (congruent l a s) eqn:C; [|now destruct free]. rewrite Z.mul_1_l. destruct free.
    + assert (N : blocked (is_corner a x) x = false).
      { destruct (weight_lifted l s a Hl C) as [W _]. unfold weight in W. rewrite C in W.
        rewrite blocked_next. now destruct (congruent l a (s + 1)), (is_corner a x). }
      replace (Z.of_nat (S m) - 1) with (Z.of_nat m) by lia.
      rewrite value_prefix, <- (IH (is_corner a x)); rewrite ?N; auto using form_cons; try easy.
      apply value_ext. intros. cbn [negb andb Z.b2z]. f_equal. lia.
    + symmetry. apply value_vanishes. intros y n _. now apply B.
  - rewrite value_prefix, <- (IH (is_corner a x)); auto using form_cons.
    + apply value_ext. intros. f_equal. rewrite blocked_next. unfold weight.
      destruct free, (is_corner a x), (congruent l a s), (congruent l a (s + 1));
        cbn [negb andb Z.b2z]; lia.
    + destruct x as [|b x]; [easy|]. cbn [blocked is_corner hd].
      destruct (Z.eqb_spec (b + 1) a) as [->|]; [|easy]. intros _ n y.
      generalize (law_congruent _ _ (F [] y) n a a eq_refl). unfold between. cbn [app]. lia.
Qed.

Lemma grow_raise m V : linear (grow l s m) V ~[l] linear (raise l s (Z.of_nat m)) V.
Proof.
  intros phi F. rewrite !value_linear. apply value_ext. intros e x.
  assert (B : blocked true x = false) by now destruct x.
  generalize (grow_from_raised x true m phi e F). rewrite B, Z.mul_0_r, Z.add_0_r.
  intros H. now apply H.
Qed.

Theorem grow_bar m V W :
  reversed l V ~[l] W -> reversed l (linear (grow l s m) V) ~[l] linear (grow l s m) W.
Proof. intros H. rewrite !grow_raise, (reversed_raise Hl). now apply raise_same_wedge. Qed.

Lemma grow_self_dual m V : self_dual l V -> self_dual l (linear (grow l s m) V).
Proof.
  intros [D H]. split; [|now apply grow_bar].
  apply supported_linear. intros x e Hx. eapply grow_decreasing, D, Hx.
Qed.

End Growth.
