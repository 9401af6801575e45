(** * The divided powers on wedges, in any order

    For a residue s of entries, [raise] lifts m entries ≡ s by 1, in all ways. An entry that stays
    adds its [weight] to the exponent once for each later entry that is lifted. This takes
    relations to relations, and commutes with reversal term by term. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar.

(** v^n·u_a ∧ V. *)
Definition prefix (a n : Z) (V : vector) : vector :=
  map (fun '(c ·v^ e · x) => c ·v^ (n + e) · (a :: x)) V.

Lemma value_prefix phi a n V : value phi (prefix a n V) = value (fun e x => phi (n + e) (a :: x)) V.
Proof. unfold prefix. induction V as [|[c e x] V IH]; cbn [map value]; lia. Qed.
#[export] Hint Rewrite value_prefix : value.

Lemma supported_prefix P a n V : supported (fun x => P (a :: x)) V -> supported P (prefix a n V).
Proof.
  intros H y e. rewrite coefficient_value, value_prefix. intros (x & m & Hx%H & Hy)%value_witness.
  revert Hy. delta_all; now subst.
Qed.

Definition weight (l s a : Z) : Z := Z.b2z (congruent l a s) - Z.b2z (congruent l a (s + 1)).

Fixpoint raise (l s m : Z) (x : list Z) : vector :=
  match x with
  | [] => if m =? 0 then basis [] else []
  | a :: rest => (if congruent l a s then prefix (a + 1) 0 (raise l s (m - 1) rest) else [])
                 ++ prefix a (m * weight l s a) (raise l s m rest)
  end.

Lemma congruent_successor l a b : 2 <= l -> congruent l (a + 1) (b + 1) = congruent l a b.
Proof.
  intros Hl. pose proof (residue_add l a 1). pose proof (residue_add l b 1). unfold congruent.
  now compare_all.
Qed.

Lemma weight_lifted l s a : 2 <= l -> congruent l a s = true ->
  weight l s a = 1 /\ weight l s (a + 1) = -1.
Proof.
  intros Hl. pose proof (residue_add l a 1). pose proof (residue_add l s 1).
  unfold weight, congruent. now compare_all.
Qed.

Section Raising.
Context {l : Z} (Hl : 2 <= l) (s : Z).

Notation w := (weight l s).
Notation lifts a := (Z.b2z (congruent l a s)).

(** The functional that raises first, and then applies phi. *)
Definition raised (m : Z) (phi : functional) : functional :=
  fun e x => value (fun n => phi (e + n)) (raise l s m x).

Lemma raised_nil m phi e : raised m phi e [] = if m =? 0 then phi e [] else 0.
Proof.
  unfold raised. cbn [raise]. destruct (m =? 0); [|easy]. now rewrite value_basis, Z.add_0_r.
Qed.

Lemma raised_cons m phi e a x : raised m phi e (a :: x) =
  lifts a * raised (m - 1) (fun e y => phi e (a + 1 :: y)) e x
  + raised m (fun e y => phi e (a :: y)) (e + m * w a) x.
Proof.
  unfold raised. cbn [raise]. rewrite value_app, value_prefix. f_equal.
  - destruct (congruent l a s); [|easy]. now rewrite value_prefix, Z.mul_1_l.
  - apply value_ext. intros. f_equal. lia.
Qed.

Lemma raised_none x : forall m phi e, m <= 0 -> raised m phi e x = if m =? 0 then phi e x else 0.
Proof.
  induction x as [|a x IH]; intros m phi e H; [apply raised_nil|].
  rewrite raised_cons, !IH by lia. compare_all; subst; [lia_on2 phi|lia].
Qed.

(** ** Relations go to relations *)

Lemma laws_lift_one h : laws l h ->
  laws l (fun e a b => lifts a * h e (a + 1) b + lifts b * h (e + w a) a (b + 1)).
Proof.
  intros [A B]. pose proof (residue_add l s 1 ltac:(lia)) as Hs. unfold weight, congruent. split.
  - intros e a b H. rewrite <- H. generalize (B (e + 1) a b 1 H).
    compare_all; cbn [Z.b2z]; lia_on3 h.
  - intros e a b r H Hr. rewrite <- H, <- (congruent_add l a b r H).
    pose proof (residue_add l a r ltac:(lia)) as Ha. pose proof (congruent_add l a b 1 H) as H1.
    compare_all; cbn [Z.b2z]; try lia.
    + replace r with 1 by lia. generalize (A e _ _ H1) (A (e - 2) _ _ H1). clear. lia_on3 h.
    + generalize (B e _ _ (r - 1) H1 ltac:(lia)). clear. lia_on3 h.
    + replace r with (l - 1) by lia.
      generalize (A (e - 1) a (b + 1 * l)) (A (e - 1) b (a + 1 * l)). rewrite !Z_mod_plus_full.
      clear - H. lia_on3 h.
    + generalize (B e a b (r + 1) H ltac:(lia)). clear. lia_on3 h.
Qed.

Lemma laws_lift_both h : laws l h -> laws l (fun e a b => lifts a * lifts b * h e (a + 1) (b + 1)).
Proof.
  intros [A B]. unfold congruent. split.
  - intros e a b H. rewrite <- H, <- Z.mul_add_distr_l, A by now apply congruent_add. lia.
  - intros e a b r H Hr. rewrite <- H, <- (congruent_add l a b r H).
    pose proof (residue_add l a r). compare_all; cbn [Z.b2z]; lia.
Qed.

Lemma laws_weigh m h : laws l h -> laws l (fun e a b => h (e + m * (w a + w b)) a b).
Proof.
  intros [A B]. unfold weight, congruent. split.
  - intros e a b H. rewrite <- H. auto.
  - intros e a b r H Hr. rewrite <- H, <- (congruent_add l a b r H).
    generalize (B (e + m * (w a + w (a + r))) a b r H Hr). unfold weight, congruent. lia_on3 h.
Qed.

Theorem raised_form m phi : form l phi -> form l (raised m phi).
Proof.
  intros F p q. revert m phi F. induction p as [|c p IH]; intros m phi F.
  - set (h := fun m e a b => raised m (fun e y => phi e (a :: b :: y)) e q).
    assert (L : forall m, laws l (h m)).
    { intros j. apply (laws_value l (fun n y e a b => phi (e + n) (a :: b :: y))).
      intros n y. apply (laws_shift l n _ (F [] y)). }
    eapply laws_ext; [|apply laws_add; [apply laws_lift_both, (L (m - 1 - 1))|apply laws_add;
      [apply (laws_weigh (m - 1)), (laws_shift l (1 - m)), laws_lift_one, (L (m - 1))
      |apply (laws_weigh m), (L m)]]].
    intros e a b. unfold between. cbn [app]. rewrite !raised_cons.
    change (raised ?m (fun e y => phi e (?a :: ?b :: y)) ?n q) with (h m n a b).
    generalize (h (m - 1 - 1)) (h (m - 1)) (h m). intros h2 h1 h0.
    replace (e + m * (w a + w b)) with (e + m * w a + m * w b) by lia.
    generalize (weight_lifted l s a Hl) (weight_lifted l s b Hl).
    destruct (congruent l a s), (congruent l b s); intros Wa Wb; cbn [Z.b2z];
      try rewrite (proj1 (Wa eq_refl)); try rewrite (proj1 (Wb eq_refl)); clear; lia_on3 h1.
  - eapply laws_ext; [intros; apply raised_cons|]. apply laws_add.
    + now apply laws_mul, IH, form_cons.
    + apply (laws_shift l _ _ (IH m _ (form_cons l phi c F))).
Qed.

(** ** Reversal commutes with raising *)

Lemma weight_apart c a : congruent l a s = true ->
  Z.b2z (negb (congruent l c (a + 1))) = Z.b2z (negb (congruent l c a)) + w c.
Proof.
  unfold weight, congruent. intros H%Z.eqb_eq. rewrite (congruent_add l a s 1 H), H.
  now compare_all.
Qed.

Lemma apart_lifted a x : congruent l a s = true -> apart l (a + 1) x = apart l a x + total w x.
Proof.
  intros H. induction x as [|c x IH]; [easy|]. rewrite !apart_cons, total_cons, IH.
  generalize (weight_apart c a H). unfold congruent. rewrite !(Z.eqb_sym (c mod l)). lia.
Qed.

(** All the terms have the same residues, and so the same α. *)
Lemma raise_terms x : forall m, supported (fun y => length y = length x /\
  (forall c, apart l c y = apart l c x + m * w c) /\
  alpha l y = alpha l x + m * (total w x - m)) (raise l s m x).
Proof.
  induction x as [|a x IH]; intros m; cbn [raise].
  { compare_all; [subst; now apply supported_basis|apply supported_nil]. }
  apply supported_app; [destruct (congruent l a s) eqn:H; [|apply supported_nil]|];
    apply supported_prefix; intros y e (L & C & A)%IH; cbn [length];
    rewrite !alpha_cons, total_cons, L, A, C; (split; [easy|split]); try intros c;
    rewrite ?apart_cons, ?C; try lia.
  - rewrite weight_apart by easy. lia.
  - destruct (weight_lifted l s a Hl H) as [-> ->]. rewrite apart_lifted by easy. lia.
Qed.

Lemma raised_snoc a x : forall m phi e, raised m phi e (x ++ [a]) =
  lifts a * raised (m - 1) (fun e y => phi e (y ++ [a + 1])) (e + total w x - (m - 1)) x
  + raised m (fun e y => phi e (y ++ [a])) e x.
Proof.
  induction x as [|b x IH]; intros m phi e; cbn [app]; rewrite !raised_cons.
  { rewrite !raised_nil. change (total w []) with 0. cbn [app].
    compare_all; subst; rewrite ?Z.mul_0_l; try lia.
    - replace m with 1 by lia. lia_on2 phi.
    - lia_on2 phi. }
  rewrite !IH, total_cons. cbn [app].
  replace (e + (w b + total w x) - (m - 1) + (m - 1) * w b)
    with (e + m * w b + total w x - (m - 1)) by lia.
  destruct (congruent l b s) eqn:H; cbn [Z.b2z]; [|lia].
  destruct (weight_lifted l s b Hl H) as [-> _].
  replace (e + (1 + total w x) - (m - 1)) with (e + total w x - (m - 1 - 1)) by lia. lia.
Qed.

Lemma raised_rev x : forall m phi psi e d,
  (forall n y, psi (d + n) y = phi (e + m * (total w x - m) - n) (rev y)) ->
  raised m psi d x = raised m phi e (rev x).
Proof.
  induction x as [|a x IH]; intros m phi psi e d H; cbn [rev].
  { rewrite !raised_nil. compare_all; [subst|easy]. specialize (H 0 []). revert H.
    cbn [rev]. now rewrite Z.mul_0_l, !Z.add_0_r, Z.sub_0_r. }
  rewrite raised_snoc, raised_cons, <- (total_permutation w _ _ (Permutation_rev x)).
  rewrite total_cons in H. f_equal.
  - destruct (congruent l a s) eqn:C; [|easy]. f_equal. apply IH. intros n y. rewrite H.
    destruct (weight_lifted l s a Hl C) as [-> _]. cbn [rev]. f_equal. lia.
  - apply IH. intros n y. rewrite <- Z.add_assoc, H. cbn [rev]. f_equal. lia.
Qed.

Theorem reversed_raise m V :
  reversed l (linear (raise l s m) V) == linear (raise l s m) (reversed l V).
Proof.
  apply value_equal. intros phi. autorewrite with value. apply value_ext. intros e x.
  unfold dual at 2. fold (raised m phi (alpha l x - e) (rev x)).
  rewrite <- (raised_rev x m phi (fun n y => phi (alpha l x - e + m * (total w x - m) - n) (rev y))
                _ 0) by easy.
  unfold raised. rewrite <- value_mul. apply value_on. intros y n (L & _ & A)%raise_terms.
  unfold dual. rewrite A, (sign_length y x L). do 2 f_equal. lia.
Qed.

Theorem raise_same_wedge m V W : V ~[l] W -> linear (raise l s m) V ~[l] linear (raise l s m) W.
Proof. intros H phi F. rewrite !value_linear. now apply (H (raised m phi)), raised_form. Qed.

End Raising.
