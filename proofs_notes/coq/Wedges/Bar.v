(** * The bar on wedges

    Reversal is an involution as it stands, and it takes relations to relations. Once
    straightened, the bar of a decreasing x is x plus wedges of smaller norm Σ x_i². *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Straightening.

Definition apart (l a : Z) (x : list Z) : Z := count (fun b => negb (congruent l a b)) x.

(** The functional that reverses first, and then applies phi. *)
Definition dual (l : Z) (phi : functional) : functional :=
  fun e x => sign x * phi (alpha l x - e) (rev x).

Definition bar (l : Z) (V : vector) : vector := linear (straighten l) (reversed l V).
Definition self_dual (l : Z) (V : vector) := supported decreasing V /\ reversed l V ~[l] V.

(** ** The sign and the exponent *)

Lemma minus_one_successor n : (-1) ^ Z.of_nat (S n) = - (-1) ^ Z.of_nat n.
Proof. rewrite Nat2Z.inj_succ, Z.pow_succ_r; lia. Qed.

Lemma sign_length x y : length x = length y -> sign x = sign y.
Proof. unfold sign. now intros ->. Qed.

Lemma sign_cons a x : sign (a :: x) = (-1) ^ Z.of_nat (length x) * sign x.
Proof.
  unfold sign. cbn [length]. rewrite <- Z.pow_add_r by (try apply Z.div_pos; nia).
  rewrite <- Z.div_add_l by easy. do 2 f_equal. lia.
Qed.

Lemma sign_square x : sign x * sign x = 1.
Proof.
  unfold sign. rewrite <- Z.pow_mul_l. apply Z.pow_1_l, Z.div_pos; nia.
Qed.

Lemma alpha_cons l a x : alpha l (a :: x) = apart l a x + alpha l x.
Proof. reflexivity. Qed.

Lemma apart_cons l a b x : apart l a (b :: x) = Z.b2z (negb (congruent l a b)) + apart l a x.
Proof. unfold apart. now rewrite count_cons. Qed.

Lemma alpha_permutation l x y : Permutation x y -> alpha l x = alpha l y.
Proof.
  induction 1 as [|a x y H IH|a b x|]; [easy| | |congruence].
  - cbn [alpha]. now rewrite IH, (count_permutation _ x y H).
  - rewrite !alpha_cons, !apart_cons. unfold congruent. rewrite (Z.eqb_sym (a mod l)). lia.
Qed.

Lemma alpha_rev l x : alpha l (rev x) = alpha l x.
Proof. symmetry. apply alpha_permutation, Permutation_rev. Qed.

Lemma alpha_between l p a b q : alpha l (p ++ a :: b :: q) =
  Z.b2z (negb (congruent l a b)) + apart l a (p ++ q) + apart l b (p ++ q) + alpha l (p ++ q).
Proof. rewrite (alpha_permutation l _ _ (pair_to_front p q a b)), !alpha_cons, apart_cons. lia. Qed.

(** ** Reversal *)

Lemma value_reversed l phi V : value phi (reversed l V) = value (dual l phi) V.
Proof. unfold reversed, dual. induction V as [|[c e x] V IH]; cbn [map value]; lia. Qed.
#[export] Hint Rewrite value_reversed : value.

#[export] Instance reversed_proper l : Proper (equal ==> equal) (reversed l).
Proof. intros V W H. apply value_equal. intros phi. now rewrite !value_reversed, H. Qed.

Lemma reversed_twice l V : reversed l (reversed l V) == V.
Proof.
  apply value_equal. intros phi. rewrite !value_reversed. apply value_ext. intros e x. unfold dual.
  rewrite rev_involutive, alpha_rev, (sign_length (rev x) x), Z.mul_assoc, sign_square
    by apply length_rev. lia_on2 phi.
Qed.

Lemma reversed_app l V W : reversed l (V ++ W) = reversed l V ++ reversed l W.
Proof. apply map_app. Qed.

Lemma reversed_times l c e V : reversed l (times c e V) == times c (- e) (reversed l V).
Proof.
  apply value_equal. intros phi. autorewrite with value. f_equal. apply value_ext. intros n x.
  unfold dual. lia_on2 phi.
Qed.

Lemma rev_between (p q : list Z) a b : rev (p ++ a :: b :: q) = rev q ++ b :: a :: rev p.
Proof. rewrite rev_app_distr. cbn [rev]. now rewrite <- !app_assoc. Qed.

(** Reversal takes relations to relations. *)
Lemma dual_form l phi : form l phi -> form l (dual l phi).
Proof.
  intros F p q. destruct (F (rev q) (rev p)) as [A B]. set (h := between phi (rev q) (rev p)) in *.
  set (n := fun a b => alpha l (p ++ a :: b :: q)).
  apply laws_ext with (fun e a b => sign (p ++ 0 :: 0 :: q) * h (n a b - e) b a).
  { intros. unfold between, dual. rewrite rev_between. f_equal. apply sign_length.
    now rewrite !length_app. }
  assert (S : forall a b, n a b = n b a)
    by (intros; apply alpha_permutation, Permutation_app_head, perm_swap).
  assert (R : forall a b a' b', a mod l = a' mod l -> b mod l = b' mod l -> n a b = n a' b').
  { intros a b a' b' Ha Hb. unfold n. rewrite !alpha_between. unfold apart, congruent.
    now rewrite Ha, Hb. }
  apply laws_mul. split.
  - intros e a b H. rewrite (S b a). now apply A.
  - intros e a b r H Hr. rewrite (S (b + r)), (S (a + r)), (R b (a + r) a (b + r));
      auto using congruent_add.
    generalize (B (n a (b + r) - e + 1) a b r H Hr). lia_on3 h.
Qed.

#[export] Instance reversed_wedge l : Proper (same_wedge l ==> same_wedge l) (reversed l).
Proof. intros V W H phi F. rewrite !value_reversed. now apply H, dual_form. Qed.

Lemma self_dual_equal l V W : V == W -> self_dual l V -> self_dual l W.
Proof. intros E [D H]. split; now rewrite <- E. Qed.

Lemma self_dual_nil l : self_dual l [].
Proof. split; [apply supported_nil|reflexivity]. Qed.

Lemma self_dual_app l V W : self_dual l V -> self_dual l W -> self_dual l (V ++ W).
Proof. intros [? HV] [? HW]. split; [auto with supported|]. now rewrite reversed_app, HV, HW. Qed.

Lemma self_dual_integer l c V : self_dual l V -> self_dual l (times c 0 V).
Proof. intros [? H]. split; [auto with supported|]. now rewrite reversed_times, H. Qed.

(** ** The bar is unitriangular *)

Section Triangular.
Context {l : Z} (Hl : 2 <= l).

(** phi ignores the extra terms that arise when a is exchanged with an entry of y. *)
Definition ignores_extras (phi : functional) (a : Z) (y : list Z) := forall p b q c d e,
  y = p ++ b :: q -> a < c < b -> c + d = a + b -> phi e (p ++ c :: d :: q) = 0.

(** Then a least entry passes each other entry with the factor −1 or −1/v. *)
Lemma pass_to_end a y : forall phi e, form l phi -> Forall (Z.le (a + 1)) y ->
  ignores_extras phi a y ->
  phi e (a :: y) = (-1) ^ Z.of_nat (length y) * phi (e - apart l a y) (y ++ [a]).
Proof.
  induction y as [|b y IH]; intros phi e F Hy I.
  { change (phi e [a] = 1 * phi (e - 0) [a]). lia_on2 phi. }
  apply Forall_cons_iff in Hy as [Hb Hy]. cbn [length app]. rewrite minus_one_successor, apart_cons.
  rewrite Z.sub_add_distr, Z.mul_opp_l, <- (IH (fun e x => phi e (b :: x))); auto using form_cons.
  2: { intros p b' q c d n ->. now apply (I (b :: p)). }
  generalize (laws_relation Hl _ e a b (F [] y) ltac:(lia)).
  destruct (gap_split l a b) as (r & n & E & Hr & Hn); try lia. assert (0 <= n * l) by nia.
  unfold relation, congruent, between. cbn [app].
  rewrite <- (Z.mod_unique (b - a) l n r), (f_equal (fun b => b mod l) E), Z_mod_plus_full by lia.
  pose proof (residue_add l a r Hr). specialize (I [] b y). cbn [app] in I.
  compare_all; cbn [negb Z.b2z]; rewrite ?Z.sub_0_r, ?(I (b - r)), ?(I (a + r)) by easy || lia; lia.
Qed.

Lemma dual_snoc phi e y a : form l phi -> Forall (Z.le (a + 1)) y -> ignores_extras phi a (rev y) ->
  dual l phi e (y ++ [a]) = dual l (fun e x => phi e (x ++ [a])) e y.
Proof.
  intros F Hy I. unfold dual. rewrite rev_unit, pass_to_end by auto using Forall_rev.
  rewrite <- (alpha_permutation l _ _ (Permutation_cons_append y a)), alpha_cons, length_rev.
  rewrite (sign_length _ (a :: y)), sign_cons by (rewrite length_app; cbn; lia).
  unfold apart. rewrite <- (count_permutation _ _ _ (Permutation_rev y)).
  assert (S : (-1) ^ Z.of_nat (length y) * (-1) ^ Z.of_nat (length y) = 1)
    by (rewrite <- Z.pow_mul_l; apply Z.pow_1_l; lia).
  rewrite <- (Z.mul_1_l (sign y * _)), <- S. lia_on2 phi.
Qed.

(** Modulo wedges of smaller norm, the bar of v^e·x is v^−e·x. *)
Lemma dual_leading x : forall phi e, form l phi -> decreasing x ->
  (forall n y, norm y < norm x -> phi n y = 0) -> dual l phi e x = phi (- e) x.
Proof.
  induction x as [|a x IH] using rev_ind; intros phi e F D Z.
  { change (1 * phi (- e) [] = phi (- e) []). lia. }
  apply decreasing_snoc in D as [D Hx]. unfold norm in *. rewrite dual_snoc; auto.
  - apply (IH (fun e x => phi e (x ++ [a]))); auto using form_snoc.
    intros n y H. apply Z. rewrite !total_app. lia.
  - intros p b q c d n E Hc Hd. apply Z.
    rewrite (total_app _ x), (total_permutation _ _ _ (Permutation_rev x)), E.
    rewrite !total_app, !total_cons. change (total _ []) with 0. nia.
Qed.

Lemma bar_same_wedge V : bar l V ~[l] reversed l V.
Proof. apply (straighten_same_wedge Hl). Qed.

Lemma bar_decreasing V : supported decreasing (bar l V).
Proof. apply (straighten_decreasing Hl). Qed.

Lemma bar_unique V W : supported decreasing W -> reversed l V ~[l] W -> bar l V == W.
Proof.
  intros D H. apply (same_wedge_equal Hl); auto using bar_decreasing. now rewrite bar_same_wedge.
Qed.

Lemma coefficient_bar V z e : coefficient (bar l V) z e = value (dual l (extend l (delta z e))) V.
Proof. unfold bar. now rewrite coefficient_value, value_linear, value_reversed. Qed.

(** Each term of the bar is reached from a term of the vector. *)
Lemma bar_term V z e :
  coefficient (bar l V) z e <> 0 -> exists x n, coefficient V x n <> 0 /\ reach l x z.
Proof.
  intros (y & n & Hy & [_ R]%(straighten_terms Hl))%linear_term.
  rewrite coefficient_value, value_reversed in Hy. apply value_witness in Hy as (x & m & Hx & Hy).
  exists x, m. split; [easy|]. revert Hy. unfold dual. delta_all; try lia. subst. intros _.
  eapply reach_trans; [apply reach_permute, Permutation_rev|easy].
Qed.

(** On the wedges of greatest norm, the bar only inverts v. *)
Theorem bar_leading V z e : supported (fun x => decreasing x /\ norm x <= norm z) V ->
  coefficient (bar l V) z e = coefficient V z (- e).
Proof.
  intros H. rewrite coefficient_bar, coefficient_value. apply value_on. intros x n [D N]%H.
  rewrite dual_leading, (extend_decreasing Hl); auto using extend_form.
  - delta_all; congruence || lia.
  - intros m y Hy. apply (extend_vanishes Hl). intros d w _ R%reach_norm. delta_all; subst; lia.
Qed.

End Triangular.
