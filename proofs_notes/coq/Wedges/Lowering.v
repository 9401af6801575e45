(** * The operator e_s on wedges

    Negating and reversing a tuple takes relations to relations and commutes with the bar. It turns
    raising into lowering, so e_s inherits both properties from f_s. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Raising.

Definition flip (x : list Z) : list Z := rev (map Z.opp x).

Lemma flip_cons a x : flip (a :: x) = flip x ++ [- a].
Proof. reflexivity. Qed.

Lemma flip_snoc a x : flip (x ++ [a]) = - a :: flip x.
Proof. unfold flip. now rewrite map_app, rev_app_distr. Qed.

Lemma flip_twice x : flip (flip x) = x.
Proof. induction x; [easy|]. now rewrite flip_cons, flip_snoc, Z.opp_involutive, IHx. Qed.

Lemma congruent_opp l a b : congruent l (- a) (- b) = congruent l a b.
Proof.
  apply eq_true_iff_eq. unfold congruent. rewrite !Z.eqb_eq.
  split; intros H; symmetry; [apply (congruent_add l _ _ (a + b)) in H
                             |apply (congruent_add l _ _ (- a - b)) in H];
    (etransitivity; [|etransitivity; [exact H|]]); f_equal; lia.
Qed.

Lemma flip_form l phi : form l phi -> form l (fun e x => phi e (flip x)).
Proof.
  intros F p q. destruct (F (flip q) (flip p)) as [A B].
  set (h := between phi (flip q) (flip p)) in *.
  apply laws_ext with (fun e a b => h e (- b) (- a)).
  { intros. unfold h, between, flip. rewrite map_app. cbn [map]. now rewrite rev_between. }
  assert (N : forall a b, a mod l = b mod l -> (- b) mod l = (- a) mod l).
  { intros a b H. apply Z.eqb_eq. fold (congruent l (- b) (- a)). rewrite congruent_opp.
    now apply Z.eqb_eq. }
  split; [auto|]. intros e a b r H Hr.
  generalize (B e _ _ r (N _ _ (congruent_add l a b r H)) Hr). lia_on3 h.
Qed.

Lemma alpha_flip l x : alpha l (flip x) = alpha l x.
Proof.
  unfold flip. rewrite alpha_rev. induction x as [|a x IH]; [easy|]. cbn [map alpha].
  rewrite IH, count_map. f_equal. apply count_ext. intros. now rewrite congruent_opp.
Qed.

Lemma flip_bar l V W : reversed l V ~[l] W -> reversed l (rename flip V) ~[l] rename flip W.
Proof.
  intros H phi F. autorewrite with value. rewrite <- (H _ (flip_form l phi F)), value_reversed.
  apply value_ext. intros e x. unfold dual. rewrite alpha_flip. unfold flip.
  now rewrite map_rev, (sign_length _ x) by now rewrite length_rev, length_map.
Qed.

Section Lowering.
Context {l : Z} (Hl : 2 <= l) (s : Z).

(** e_s lowers one entry ≡ s + 1. *)
Definition lower_one (V : vector) : vector :=
  rename flip (linear (raise l (- (s + 1)) 1) (rename flip V)).

Definition lowered (phi : functional) : functional :=
  fun e x => @raised l (- (s + 1)) 1 (fun e y => phi e (flip y)) e (flip x).

Lemma value_lower_one phi V : value phi (lower_one V) = value (lowered phi) V.
Proof. unfold lower_one. now autorewrite with value. Qed.

Theorem lower_one_bar V W : reversed l V ~[l] W -> reversed l (lower_one V) ~[l] lower_one W.
Proof.
  intros H. apply flip_bar. rewrite (reversed_raise Hl). now apply raise_same_wedge, flip_bar.
Qed.

Lemma lowered_nil phi e : lowered phi e [] = 0.
Proof. reflexivity. Qed.

(** The exponent is the number of later entries ≡ s + 1, less the number of later ones ≡ s. *)
Lemma lowered_cons phi e a x : lowered phi e (a :: x) =
  Z.b2z (congruent l a (s + 1)) * phi (e - total (weight l s) x) (a - 1 :: x)
  + lowered (fun e y => phi e (a :: y)) e x.
Proof.
  unfold lowered. rewrite flip_cons, (raised_snoc Hl), congruent_opp. f_equal.
  - rewrite raised_none by easy. cbn [Z.sub Z.add Z.opp Z.pos_sub Z.eqb].
    rewrite flip_snoc, flip_twice. do 2 f_equal; [|f_equal; lia].
    enough (total (weight l (- (s + 1))) (flip x) = - total (weight l s) x) by lia.
    induction x as [|b x IH]; [easy|]. rewrite flip_cons, total_app, !total_cons, IH. unfold weight.
    replace (- (s + 1) + 1) with (- s) by lia. rewrite !congruent_opp. change (total _ []) with 0.
    lia.
  - apply value_ext. intros n y. now rewrite flip_snoc, Z.opp_involutive.
Qed.

End Lowering.
