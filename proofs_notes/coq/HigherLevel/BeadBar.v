(** * The bar on wedges of beads

    Reversal is an involution as it stands, and it takes relations to relations. Once
    straightened, the bar of a decreasing x is x plus wedges of smaller norm. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Rewriting Beads BeadOverlap.

Definition labels (n : Z) : list Z -> list Z := map (fun A => A mod n).

Definition bead_sign (n : Z) (x : list Z) : Z := sign x * (-1) ^ alpha n x.
Definition bead_power (l n : Z) (x : list Z) : Z := alpha l (positions n x) - alpha n x.

(** The functional that reverses first, and then applies phi. *)
Definition bead_dual (l n : Z) (phi : functional) : functional :=
  fun e x => bead_sign n x * phi (bead_power l n x - e) (rev x).

Definition bead_bar (l n : Z) (V : vector) : vector :=
  linear (normal (bead_exchange l n)) (bead_reversed l n V).

(** ** The sign and the exponent *)

Lemma alpha_nonnegative l x : 0 <= alpha l x.
Proof. induction x; cbn [alpha]; unfold count; lia. Qed.

Lemma alpha_labels n x : alpha n (labels n x) = alpha n x.
Proof.
  unfold labels. induction x as [|a x IH]; [easy|]. cbn [map alpha]. rewrite IH, count_map. f_equal.
  apply count_ext. intros b _. unfold congruent. now rewrite !Zmod_mod.
Qed.

Lemma bead_sign_labels n x y : Permutation (labels n x) (labels n y) ->
  bead_sign n x = bead_sign n y /\ alpha n x = alpha n y.
Proof.
  intros H. unfold bead_sign. rewrite <- (alpha_labels n x), (alpha_permutation n _ _ H).
  apply Permutation_length in H. unfold labels in H. rewrite !length_map in H.
  now rewrite alpha_labels, (sign_length x y H).
Qed.

Lemma bead_factor_permutation l n x y : Permutation x y ->
  bead_sign n x = bead_sign n y /\ bead_power l n x = bead_power l n y.
Proof.
  intros H. unfold bead_power. destruct (bead_sign_labels n x y) as [-> ->];
    [now apply Permutation_map|].
  now rewrite (alpha_permutation l _ (positions n y)) by now apply Permutation_map.
Qed.

Lemma minus_one_square k : 0 <= k -> (-1) ^ k * (-1) ^ k = 1.
Proof. rewrite <- Z.pow_mul_l. apply Z.pow_1_l. Qed.

Lemma bead_sign_square n x : bead_sign n x * bead_sign n x = 1.
Proof.
  unfold bead_sign. now rewrite Z.mul_shuffle1, sign_square, minus_one_square
    by apply alpha_nonnegative.
Qed.

(** ** Reversal *)

Lemma value_bead_reversed l n phi V : value phi (bead_reversed l n V) = value (bead_dual l n phi) V.
Proof.
  unfold bead_reversed, bead_dual, bead_sign, bead_power.
  induction V as [|[c e x] V IH]; cbn [map value]; lia.
Qed.
#[export] Hint Rewrite value_bead_reversed : value.

#[export] Instance bead_reversed_proper l n : Proper (equal ==> equal) (bead_reversed l n).
Proof. intros V W H. apply value_equal. intros phi. now rewrite !value_bead_reversed, H. Qed.

Lemma bead_reversed_twice l n V : bead_reversed l n (bead_reversed l n V) == V.
Proof.
  apply value_equal. intros phi. rewrite !value_bead_reversed. apply value_ext. intros e x.
  unfold bead_dual. destruct (bead_factor_permutation l n _ _ (Permutation_rev x)) as [<- <-].
  rewrite rev_involutive, Z.mul_assoc, bead_sign_square. lia_on2 phi.
Qed.

Lemma bead_reversed_app l n V W :
  bead_reversed l n (V ++ W) = bead_reversed l n V ++ bead_reversed l n W.
Proof. apply map_app. Qed.

Lemma bead_reversed_times l n c e V :
  bead_reversed l n (times c e V) == times c (- e) (bead_reversed l n V).
Proof.
  apply value_equal. intros phi. autorewrite with value. f_equal. apply value_ext. intros d x.
  unfold bead_dual. lia_on2 phi.
Qed.

Section Flip.
Context {l : Z} (N : Z -> Z -> Z) (S : forall a b, N a b = N b a).
Context (R : forall a b a' b', a mod l = a' mod l -> b mod l = b' mod l -> N a b = N a' b').

Lemma laws_flip h : laws l h -> laws l (fun e a b => h (N a b - e) b a).
Proof.
  intros [A B]. split.
  - intros e a b H. rewrite (S b a). now apply A.
  - intros e a b r H Hr. rewrite (S (b + r)), (S (a + r)), (R b (a + r) a (b + r));
      auto using congruent_add.
    generalize (B (N a (b + r) - e + 1) a b r H Hr). lia_on3 h.
Qed.

Lemma two_laws_flip u X Y X' Y' : two_laws l X Y ->
  (forall e a b, X' e a b = u * Y (N a b - e) b a) ->
  (forall e a b, Y' e a b = u * X (N a b - e) b a) -> two_laws l X' Y'.
Proof.
  intros [F W] EX EY. split.
  - eapply laws_ext, (laws_mul l (- u)), (laws_shift l 1), laws_flip, F.
    intros e a b. rewrite EX, EY. cbv beta. lia_on_both X Y.
  - intros e a b r H Hr. rewrite !EX, !EY, (S (b + r)), (S (a + r)), (R b (a + r) a (b + r));
      auto using congruent_add.
    generalize (f_equal (Z.mul u) (W (N a (b + r) - e - 1 - drop l r) a b r H Hr)). lia_on_both X Y.
Qed.

End Flip.

Section Bar.
Context {l n : Z} (Hl : 2 <= l) (Hn : 0 < n).
Notation rule := (bead_exchange l n).

(** Reversal takes relations to relations. *)
Lemma bead_dual_form phi : form_of rule phi -> form_of rule (bead_dual l n phi).
Proof.
  intros F p q. specialize (F (rev q) (rev p)). rewrite (obeys_laws Hl Hn) in *.
  set (h := between phi (rev q) (rev p)) in *. destruct F as [A B].
  set (N := fun k a b => alpha l (positions n p ++ a :: b :: positions n q) - k).
  assert (S : forall k a b, N k a b = N k b a).
  { intros. unfold N. f_equal. apply alpha_permutation, Permutation_app_head, perm_swap. }
  assert (R : forall k a b a' b', a mod l = a' mod l -> b mod l = b' mod l -> N k a b = N k a' b').
  { intros k a b a' b' Ha Hb. unfold N. rewrite !alpha_between. unfold apart, congruent.
    now rewrite Ha, Hb. }
  assert (E : forall c d x e a b, 0 <= c < n -> 0 <= d < n ->
    x = p ++ c :: d :: q \/ x = p ++ d :: c :: q ->
    labelled n (between (bead_dual l n phi) p q) c d e a b =
    bead_sign n x * labelled n h d c (N (alpha n x) a b - e) b a).
  { intros c d x e a b Hc Hd Hx. unfold labelled, between, bead_dual, bead_power.
    destruct (bead_sign_labels n (p ++ bead n a c :: bead n b d :: q) x) as [-> ->].
    - unfold labels. destruct Hx as [-> | ->]; rewrite !map_app; cbn [map];
        rewrite !label_bead, !Z.mod_small by easy; auto using Permutation_app_head, perm_swap.
    - unfold positions. rewrite rev_between, map_app. cbn [map]. now rewrite !position_bead. }
  split.
  - intros c Hc. eapply laws_ext; [intros; apply E; eauto|].
    apply laws_mul, laws_flip; auto.
  - intros c d Hc Hd. eapply (two_laws_flip (N (alpha n (p ++ c :: d :: q))));
      [auto..|apply (B c d Hc Hd)| |]; intros; apply E; auto; lia.
Qed.

Lemma bead_reversed_same V W :
  same_by rule V W -> same_by rule (bead_reversed l n V) (bead_reversed l n W).
Proof. intros H phi F. rewrite !value_bead_reversed. now apply H, bead_dual_form. Qed.

(** ** What straightening keeps *)

Definition keeps (x y : list Z) := Permutation (labels n x) (labels n y) /\ norm y <= norm x /\
  sum y = sum x /\ (forall m, Forall (Z.le m) x -> Forall (Z.le m) y) /\
  forall m, Forall (Z.gt m) x -> Forall (Z.gt m) y.

Lemma normal_keeps x : supported (fun y => decreasing y /\ keeps x y) (normal rule x).
Proof.
  apply (normal_terms (bead_inward Hl Hn)); [|now repeat split].
  intros p a b q c e y L (a' & b' & -> & H & S & P)%(bead_exchange_terms Hl Hn a b L).
  intros (K & N & T & B & U). repeat split.
  - rewrite K. unfold labels. rewrite !map_app. apply Permutation_app_head.
    now apply (Permutation_app_tail _ P).
  - revert N. unfold norm. cbn [app]. rewrite !total_app, !total_cons. clear - H S. nia.
  - revert T. cbn [app]. rewrite !sum_app, !sum_cons. lia.
  - intros m Hm%B. revert Hm. cbn [app]. rewrite !Forall_app, !Forall_cons_iff. intuition lia.
  - intros m Hm%U. revert Hm. cbn [app]. rewrite !Forall_app, !Forall_cons_iff. intuition lia.
Qed.

(** ** The bar is unitriangular *)

(** Up to terms further in, an exchange swaps two beads. *)
Lemma leading_exchange h e : obeys rule h -> forall A B, A <= B -> A <> B ->
  (forall d A' B', A < A' < B -> A' + B' = A + B -> h d A' B' = 0) ->
  let differ := Z.b2z (negb (congruent n A B)) in
  h e A B = - (-1) ^ differ * h (e + differ - Z.b2z (negb (congruent l (A / n) (B / n)))) B A.
Proof.
  intros O. refine (pair_cases l n _ _ Hn _ _); [lia| |]; unfold congruent.
  - intros a c d Hc Hd N _. generalize (O e (bead n a c) (bead n a d)).
    rewrite rel_same, !label_bead, !position_bead, Z.eqb_refl by lia. unfold labelled.
    destruct (Z.eqb_spec c d); [congruence|]. cbn [negb Z.b2z]. unfold bead. lia_on3 h.
  - intros a c d r k Hc Hd Hr Hk _ Z. assert (K : k = 0 \/ 0 < k /\ 0 < k * l) by nia.
    generalize
      (O e (bead n a c) (bead n (a + k * l + r) d) ltac:(apply Z.lt_le_incl, bead_less; nia)).
    rewrite (rel_apart l n h e a c d r k), !label_bead, !position_bead by easy.
    assert (- Z.b2z (negb (a mod l =? (a + k * l + r) mod l)) = drop l r) as D.
    { rewrite Z.add_shuffle0, Z_mod_plus_full. unfold drop. destruct (Z.eqb_spec r l) as [->|].
      - now rewrite <- (Z_mod_plus_full a 1), Z.mul_1_l, Z.eqb_refl.
      - pose proof (residue_add l a r). now compare_all. }
    cbv zeta. rewrite <- Z.add_opp_r, D. clear D. unfold half. rewrite !on_pairs_R. unfold labelled.
    compare_all; cbn [negb Z.b2z];
      repeat match goal with |- context [h ?e ?A ?B] =>
        rewrite (Z e A B) by (solve [rewrite !bead_less by easy; lia|unfold bead; lia]) end;
      subst; unfold bead; lia_on3 h.
Qed.

Lemma bead_factor_cons A x :
  bead_sign n (A :: x) = (-1) ^ Z.of_nat (length x) * (-1) ^ apart n A x * bead_sign n x /\
  bead_power l n (A :: x) = apart l (A / n) (positions n x) - apart n A x + bead_power l n x.
Proof.
  unfold bead_sign, bead_power, positions. cbn [map]. rewrite sign_cons, !alpha_cons.
  rewrite Z.pow_add_r by (try apply alpha_nonnegative; unfold apart, count; lia). lia.
Qed.

(** Then a least bead passes each other bead with a factor that reversal cancels. *)
Lemma bead_to_end A y : forall phi e, form_of rule phi -> Forall (Z.le (A + 1)) y ->
  ignores_extras phi A y ->
  phi e (A :: y) = (-1) ^ Z.of_nat (length y) * (-1) ^ apart n A y
                   * phi (e + apart n A y - apart l (A / n) (positions n y)) (y ++ [A]).
Proof.
  induction y as [|B y IH]; intros phi e F Hy I.
  { change (phi e [A] = 1 * phi (e + 0 - 0) [A]). lia_on2 phi. }
  apply Forall_cons_iff in Hy as [HB Hy]. etransitivity.
  { apply (leading_exchange _ e (F [] y) A B); try lia. intros d A' B'. now apply (I []). }
  unfold between, positions. cbn [length app map].
  rewrite (IH (fun e x => phi e (B :: x))); auto using form_of_cons.
  2: { intros p b' q c d m ->. now apply (I (B :: p)). }
  rewrite minus_one_successor, !apart_cons, Z.pow_add_r
    by (unfold apart, count; try destruct (negb _); cbn [Z.b2z]; lia).
  unfold positions. lia_on2 phi.
Qed.

(** Modulo wedges of smaller norm, the bar of v^e·x is v^−e·x. *)
Lemma bead_dual_leading x : forall phi e, form_of rule phi -> decreasing x ->
  (forall d y, norm y < norm x -> phi d y = 0) -> bead_dual l n phi e x = phi (- e) x.
Proof.
  induction x as [|A x IH] using rev_ind; intros phi e F D Z.
  { change (1 * phi (- e) [] = phi (- e) []). lia. }
  apply decreasing_snoc in D as [D Hx]. unfold norm in *.
  rewrite <- (IH (fun e x => phi e (x ++ [A]))); auto using form_of_snoc.
  2: { intros d y H. apply Z. rewrite !total_app. lia. }
  unfold bead_dual. destruct (bead_factor_permutation l n _ _ (Permutation_rev x)) as [-> ->].
  destruct (bead_factor_permutation l n _ _ (Permutation_rev (x ++ [A]))) as [-> ->].
  rewrite rev_unit, (bead_to_end A _ phi); auto using Forall_rev.
  - destruct (bead_factor_cons A (rev x)) as [-> ->].
    set (u := (-1) ^ _ * _). assert (U : u * u = 1).
    { unfold u. now rewrite Z.mul_shuffle1, !minus_one_square by (unfold apart, count; lia). }
    rewrite Z.mul_shuffle1, U. lia_on2 phi.
  - intros p b q c d m E Hc Hd. apply Z.
    rewrite (total_app _ x), (total_permutation _ _ _ (Permutation_rev x)), E.
    rewrite !total_app, !total_cons. change (total _ []) with 0. nia.
Qed.

Lemma bead_bar_same V : same_by rule (bead_bar l n V) (bead_reversed l n V).
Proof. apply normal_same_by, (bead_inward Hl Hn). Qed.

Lemma bead_bar_decreasing V : supported decreasing (bead_bar l n V).
Proof. apply normal_decreasing, (bead_inward Hl Hn). Qed.

Lemma bead_bar_iff V W : supported decreasing W ->
  bead_bar l n V == W <-> same_by rule (bead_reversed l n V) W.
Proof.
  intros D. rewrite <- bead_bar_same. split; [apply equal_same_by|].
  apply (same_by_equal (bead_confluent Hl Hn)); auto using bead_bar_decreasing.
Qed.

Lemma bead_bar_twice V : supported decreasing V -> bead_bar l n (bead_bar l n V) == V.
Proof.
  intros D. apply bead_bar_iff; [easy|].
  now rewrite (bead_reversed_same _ _ (bead_bar_same V)), bead_reversed_twice.
Qed.

Lemma bead_bar_antilinear c e V W :
  bead_bar l n (V ++ times c e W) == bead_bar l n V ++ times c (- e) (bead_bar l n W).
Proof.
  apply bead_bar_iff; [auto using bead_bar_decreasing with supported|].
  now rewrite bead_reversed_app, bead_reversed_times, !bead_bar_same.
Qed.

Lemma bead_bar_term V z e : coefficient (bead_bar l n V) z e <> 0 ->
  exists x d, coefficient V x d <> 0 /\ decreasing z /\ keeps (rev x) z.
Proof.
  intros (y & d & Hy & K%normal_keeps)%linear_term.
  rewrite coefficient_value, value_bead_reversed in Hy.
  apply value_witness in Hy as (x & m & Hx & Hy). exists x, m. split; [easy|]. revert Hy.
  unfold bead_dual. delta_all; try lia. now subst.
Qed.

(** On the wedges of greatest norm, the bar only inverts v. *)
Theorem bead_bar_leading V z e : supported (fun x => decreasing x /\ norm x <= norm z) V ->
  coefficient (bead_bar l n V) z e = coefficient V z (- e).
Proof.
  intros H. unfold bead_bar. rewrite !coefficient_value, value_linear, value_bead_reversed.
  apply value_on. intros x d [D N]%H. fold (after_normal rule (delta z e)).
  rewrite bead_dual_leading, (after_normal_decreasing (bead_inward Hl Hn));
    auto using after_normal_form, bead_confluent.
  - delta_all; congruence || lia.
  - intros m y Hy. apply value_vanishes. intros w k (_ & _ & ? & _)%normal_keeps.
    delta_all; subst; lia.
Qed.

End Bar.
