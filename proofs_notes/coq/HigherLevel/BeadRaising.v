(** * The divided powers on wedges of beads, in any order

    They are those of level 1, on the positions, and leave each label in its place. This takes
    relations to relations, and commutes with reversal term by term. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Raising Rewriting Beads BeadBar.

(** The beads with the positions y and the labels of x. *)
Fixpoint placed (n : Z) (y x : list Z) : list Z :=
  match y, x with a :: y', A :: x' => bead n a (A mod n) :: placed n y' x' | _, _ => [] end.

Lemma placed_spec n y : 0 < n -> forall x, length y = length x ->
  positions n (placed n y x) = y /\ labels n (placed n y x) = labels n x /\
  placed n (rev y) (rev x) = rev (placed n y x).
Proof.
  intros Hn. unfold positions, labels. induction y as [|a y IH]; intros [|A x] L; try easy.
  injection L as L.
  cbn [placed map rev]. destruct (IH x L) as (-> & -> & <-).
  rewrite position_bead, label_bead by now apply Z.mod_pos_bound. do 2 (split; [easy|]).
  rewrite <- (length_rev y), <- (length_rev x) in L. revert L. generalize (rev y) (rev x).
  intros u. induction u as [|b u IHu]; intros [|B w] L; try easy. cbn [app placed].
  now rewrite IHu by now injection L.
Qed.

Section Raising.
Context {l n : Z} (Hl : 2 <= l) (Hn : 0 < n) (s : Z).

Notation rule := (bead_exchange l n).
Notation w := (weight l s).
Notation lifts a := (Z.b2z (congruent l a s)).

(** The functional that raises first, and then applies phi. *)
Definition bead_raised (m : Z) (phi : functional) : functional :=
  fun e x => @raised l s m (fun e y => phi e (placed n y x)) e (positions n x).

Lemma bead_raised_none m phi e x : m <= 0 -> bead_raised m phi e x = if m =? 0 then phi e x else 0.
Proof.
  intros H. unfold bead_raised. rewrite raised_none by easy. destruct (m =? 0); [|easy]. f_equal.
  unfold positions. induction x as [|A x IH]; [easy|]. cbn [map placed]. rewrite IH. f_equal.
  pose proof (Z.div_mod A n). unfold bead. lia.
Qed.

Lemma bead_raised_cons m phi e A x : bead_raised m phi e (A :: x) =
  lifts (A / n) * bead_raised (m - 1) (fun e y => phi e (A + n :: y)) e x
  + bead_raised m (fun e y => phi e (A :: y)) (e + m * w (A / n)) x.
Proof.
  unfold bead_raised, positions. cbn [map]. rewrite raised_cons. cbn [placed].
  pose proof (Z.div_mod A n). replace (bead n (A / n) (A mod n)) with A by (unfold bead; lia).
  now replace (bead n (A / n + 1) (A mod n)) with (A + n) by (unfold bead; lia).
Qed.

(** ** Relations go to relations *)

(** An operator T on the positions keeps the relations if it keeps the laws. *)
Lemma obeys_on_positions (T : pair_functional -> pair_functional) h g :
  (forall X, laws l X -> laws l (T X)) ->
  (forall X Y e a b,
    T X e a b - T Y (e + 1) a b = T (fun e a b => X e a b - Y (e + 1) a b) e a b) ->
  (forall X Y, two_laws l X Y -> swap_law l (T X) (T Y)) ->
  (forall c d e a b,
    0 <= c < n -> 0 <= d < n -> labelled n g c d e a b = T (labelled n h c d) e a b) ->
  obeys rule h -> obeys rule g.
Proof.
  rewrite !(obeys_laws Hl Hn). intros L Linear W E [A B]. split; [|split].
  - intros c Hc. eapply laws_ext, L, (A c Hc). auto.
  - eapply laws_ext, L, (B c d); try easy. intros. rewrite !E by lia. apply Linear.
  - intros e a b r. rewrite !E by lia. now apply W, B.
Qed.

Lemma swap_lift_one X Y : two_laws l X Y ->
  let T (h : pair_functional) e a b := lifts a * h e (a + 1) b + lifts b * h (e + w a) a (b + 1) in
  swap_law l (T X) (T Y).
Proof.
  intros [[A B] W] T e a b r H Hr. unfold T, weight, congruent. clear T.
  rewrite <- H, <- (congruent_add l a b r H). pose proof (congruent_add l a b 1 H) as H1.
  pose proof (residue_add l s 1 ltac:(lia)) as Hs.
  assert (Wl : forall e, _) by (intros d; exact (W d a b l H ltac:(lia))).
  assert (W1 : forall e a b r, a mod l = b mod l -> 0 < r < l ->
               Y e a (b + r) - X e (b + r) a + Y e b (a + r) - X e (a + r) b = 0).
  { intros d x y t E Ht. generalize (W d x y t E ltac:(lia)). unfold drop. compare_all.
    now replace (d + 1 + -1) with d by lia. }
  unfold drop in *. rewrite Z.eqb_refl in Wl. clear W. destruct (Z.eqb_spec r l) as [->|].
  - replace ((a + l) mod l) with (a mod l) by now rewrite <- (Z_mod_plus_full a 1), Z.mul_1_l.
    compare_all; cbn [Z.b2z]; try lia.
    generalize (W1 (e + 1) a (b + 1 * l) 1 ltac:(now rewrite Z_mod_plus_full) ltac:(lia))
      (W1 (e + 1) b (a + 1 * l) 1 ltac:(now rewrite Z_mod_plus_full) ltac:(lia))
      (W1 e _ _ (l - 1) H1 ltac:(lia)) (W1 (e + 2) _ _ (l - 1) H1 ltac:(lia))
      (B (e + 1) _ _ (l - 1) H1 ltac:(lia)).
    clear. lia_on_both X Y.
  - pose proof (residue_add l a r ltac:(lia)) as Ha. compare_all; cbn [Z.b2z]; try lia.
    + replace r with 1 by lia. generalize (A (e - 1) _ _ H1). clear. lia_on_both X Y.
    + generalize (W1 e _ _ (r - 1) H1 ltac:(lia)). clear. lia_on_both X Y.
    + replace r with (l - 1) by lia. generalize (Wl (e - 1)). clear. lia_on_both X Y.
    + generalize (W1 e a b (r + 1) H ltac:(lia)). clear. lia_on_both X Y.
Qed.

Lemma bead_next a c : bead n a c + n = bead n (a + 1) c.
Proof. unfold bead. lia. Qed.

Lemma obeys_lift_one h : obeys rule h -> obeys rule
  (fun e A B => lifts (A / n) * h e (A + n) B + lifts (B / n) * h (e + w (A / n)) A (B + n)).
Proof.
  apply (obeys_on_positions
    (fun h e a b => lifts a * h e (a + 1) b + lifts b * h (e + w a) a (b + 1))).
  - now apply laws_lift_one.
  - intros. rewrite (Z.add_shuffle0 e 1). lia.
  - apply swap_lift_one.
  - intros. unfold labelled. now rewrite !position_bead, !bead_next.
Qed.

Lemma obeys_lift_both h : obeys rule h ->
  obeys rule (fun e A B => lifts (A / n) * lifts (B / n) * h e (A + n) (B + n)).
Proof.
  apply (obeys_on_positions (fun h e a b => lifts a * lifts b * h e (a + 1) (b + 1))).
  - now apply laws_lift_both.
  - lia.
  - intros X Y [_ W] e a b r H Hr. generalize (W e _ _ r (congruent_add l a b 1 H) Hr).
    unfold congruent. rewrite <- H, <- (congruent_add l a b r H), !(Z.add_shuffle0 _ 1 r).
    compare_all; cbn [Z.b2z]; lia.
  - intros. unfold labelled. now rewrite !position_bead, !bead_next.
Qed.

Lemma obeys_weigh m h : obeys rule h ->
  obeys rule (fun e A B => h (e + m * (w (A / n) + w (B / n))) A B).
Proof.
  apply (obeys_on_positions (fun h e a b => h (e + m * (w a + w b)) a b)).
  - now apply laws_weigh.
  - intros. now rewrite (Z.add_shuffle0 e 1).
  - intros X Y [_ W] e a b r H Hr. generalize (W (e + m * (w a + w (a + r))) a b r H Hr).
    unfold weight, congruent. rewrite <- H, <- (congruent_add l a b r H). lia_on_both X Y.
  - intros. unfold labelled. now rewrite !position_bead.
Qed.

Theorem bead_raised_form m phi : form_of rule phi -> form_of rule (bead_raised m phi).
Proof.
  intros F p q. revert m phi F. induction p as [|C p IH]; intros m phi F.
  - set (h := fun m e A B => bead_raised m (fun e y => phi e (A :: B :: y)) e q).
    assert (L : forall m, obeys rule (h m)).
    { intros j. apply (obeys_value rule (fun d y e A B => phi (e + d) (A :: B :: placed n y q))).
      intros d y. apply (obeys_shift rule d _ (F [] _)). }
    eapply obeys_ext; [|apply obeys_add; [apply obeys_lift_both, (L (m - 1 - 1))|apply obeys_add;
      [apply (obeys_weigh (m - 1)), (obeys_shift rule (1 - m)), obeys_lift_one, (L (m - 1))
      |apply (obeys_weigh m), (L m)]]].
    intros e A B. unfold between. cbn [app]. rewrite !bead_raised_cons.
    change (bead_raised ?m (fun e y => phi e (?a :: ?b :: y)) ?d q) with (h m d a b).
    generalize (h (m - 1 - 1)) (h (m - 1)) (h m) (A / n) (B / n). intros h2 h1 h0 a b.
    replace (e + m * (w a + w b)) with (e + m * w a + m * w b) by lia.
    generalize (weight_lifted l s a Hl) (weight_lifted l s b Hl).
    destruct (congruent l a s), (congruent l b s); intros Wa Wb; cbn [Z.b2z];
      try rewrite (proj1 (Wa eq_refl)); try rewrite (proj1 (Wb eq_refl)); clear; lia_on3 h1.
  - eapply obeys_ext; [intros; apply bead_raised_cons|]. apply obeys_add.
    + now apply obeys_mul, IH, form_of_cons.
    + apply (obeys_shift rule _ _ (IH m _ (form_of_cons rule phi C F))).
Qed.

(** ** Reversal commutes with raising *)

Theorem bead_raised_dual m phi e x :
  bead_raised m (bead_dual l n phi) e x = bead_dual l n (bead_raised m phi) e x.
Proof.
  unfold bead_raised, bead_dual at 2. unfold positions at 2. rewrite map_rev. fold (positions n x).
  rewrite <- (raised_rev Hl s _ m _ (fun d y => phi (bead_power l n x - e
    + m * (total w (positions n x) - m) - d) (placed n (rev y) (rev x))) _ 0) by easy.
  unfold raised. rewrite <- value_mul. apply value_on. intros y d (L & _ & A)%(raise_terms Hl).
  unfold positions in L. rewrite length_map in L. destruct (placed_spec n y Hn x L) as (P & C & ->).
  unfold bead_dual, bead_power. rewrite P, A.
  destruct (bead_sign_labels n (placed n y x) x) as [-> ->]; [now rewrite C|]. do 2 f_equal. lia.
Qed.

End Raising.
