(** * f_r^(m) is f_r^m / [m]! (Lemma 3.6)

    The identity f·f^(m) = [m + 1]·f^(m+1) holds on any tuple before straightening, since
    [m + 1] = v^m + [m]/v. The paper's form of the exponent follows from [after_node]. *)

From GoodmanWenzl Require Import Spec Vectors Relations Straightening Raising Growth Diagrams Nodes.
From GoodmanWenzl Require Import Tableaux.

(** The value of g on [n]. *)
Definition on_bracket (n : nat) (g : Z -> Z) : Z :=
  sum (map (fun j => g (Z.of_nat n - 1 - 2 * Z.of_nat j)) (seq 0 n)).

Lemma on_bracket_S n g : on_bracket (S n) g = g (Z.of_nat n) + on_bracket n (fun d => g (d - 1)).
Proof.
  unfold on_bracket. cbn [seq map]. rewrite sum_cons, <- seq_shift, map_map.
  f_equal; f_equal; [|apply map_ext; intros; f_equal]; lia.
Qed.

Lemma on_bracket_ext n g h : (forall d, g d = h d) -> on_bracket n g = on_bracket n h.
Proof. intros H. unfold on_bracket. f_equal. now apply map_ext. Qed.

Lemma on_bracket_linear n c g h :
  on_bracket n (fun d => c * g d + h d) = c * on_bracket n g + on_bracket n h.
Proof. unfold on_bracket. induction (seq 0 n); cbn [map]; rewrite ?sum_cons; [cbn|]; lia. Qed.

Lemma on_bracket_0 n : on_bracket n (fun _ => 0) = 0.
Proof. unfold on_bracket. now induction (seq 0 n). Qed.

Lemma value_bracket phi n V :
  value phi (times_bracket n V) = value (fun e x => on_bracket n (fun d => phi (d + e) x)) V.
Proof.
  unfold times_bracket, on_bracket. induction (seq 0 n) as [|j L IH]; cbn [flat_map map].
  - symmetry. apply value_0.
  - now rewrite value_app, value_times, IH, Z.mul_1_l, <- value_add.
Qed.

Lemma value_on_bracket n (g : Z -> functional) V :
  value (fun e x => on_bracket n (fun d => g d e x)) V = on_bracket n (fun d => value (g d) V).
Proof.
  induction V as [|[c e x] V IH]; cbn [value]; [now rewrite on_bracket_0|].
  now rewrite IH, on_bracket_linear.
Qed.

#[export] Instance bracket_proper n : Proper (equal ==> equal) (times_bracket n).
Proof. intros V W H. apply value_equal. intros phi. now rewrite !value_bracket, H. Qed.

#[export] Instance factorial_proper n : Proper (equal ==> equal) (times_factorial n).
Proof. induction n as [|n IH]; intros V W H; [easy|]. apply IH. now rewrite H. Qed.

Lemma linear_bracket T n V : linear T (times_bracket n V) == times_bracket n (linear T V).
Proof.
  apply value_equal. intros phi. rewrite value_bracket, !value_linear, value_bracket.
  apply value_ext. intros e x. rewrite value_on_bracket. apply on_bracket_ext. intros d.
  apply value_ext. intros. f_equal. lia.
Qed.

Lemma supported_bracket P n V : supported P V -> supported P (times_bracket n V).
Proof.
  intros H. unfold times_bracket. induction (seq 0 n); cbn [flat_map]; auto with supported.
Qed.

Section Wedges.
Context {l : Z} (Hl : 2 <= l) (s : Z).
Notation raised := (@raised l s).

Lemma raised_after_cons m phi a e x :
  raised m (fun e y => raised 1 phi e (a :: y)) e x =
  Z.b2z (congruent l a s) * raised m (fun e y => phi e (a + 1 :: y)) e x
  + raised m (raised 1 (fun e y => phi e (a :: y))) (e + weight l s a) x.
Proof.
  unfold Raising.raised at 1 3 4. rewrite <- value_mul, <- value_add. apply value_ext. intros n y.
  rewrite raised_cons, raised_none by easy. do 2 f_equal. lia.
Qed.

Lemma raised_once_more x : forall n phi e,
  raised (Z.of_nat n - 1) (raised 1 phi) e x = on_bracket n
    (fun d => raised (Z.of_nat n) phi (e + d) x).
Proof.
  induction x as [|a x IH]; intros [|n] phi e; try now rewrite raised_none.
  { rewrite !raised_nil. symmetry. rewrite on_bracket_0. now compare_all. }
  erewrite on_bracket_ext by (intros; apply raised_cons).
  rewrite on_bracket_linear, raised_cons, !raised_after_cons, IH.
  replace (Z.of_nat (S n) - 1) with (Z.of_nat n) by lia. rewrite Z.add_assoc. f_equal.
  2: { apply on_bracket_ext. intros d. f_equal. lia. }
  destruct (congruent l a s) eqn:C; [|easy]. destruct (weight_lifted l s a Hl C) as [W W'].
  replace (congruent l (a + 1) s) with false by (unfold weight in W'; lia).
  rewrite W, W', IH, on_bracket_S, Z.mul_1_r. cbn [Z.b2z]. rewrite !Z.mul_1_l, Z.add_comm. f_equal.
  apply on_bracket_ext. intros d. f_equal. lia.
Qed.

End Wedges.

Lemma f_in_F k l r m V : 2 <= l -> 0 <= r < l -> in_F k V -> in_F k (f k l r m V).
Proof. intros. now apply f_on_wedges. Qed.

Lemma f_raises k l r m V : 2 <= l -> 0 <= r < l -> in_F k V ->
  on_wedges k (f k l r m V) ~[l] linear (raise l (entry_residue k r) (Z.of_nat m)) (on_wedges k V).
Proof.
  intros Hl Hr HV. destruct (f_on_wedges k l r m V Hl Hr HV) as [_ ->]. now apply grow_raise.
Qed.

Theorem f_once_more k l r m V : 2 <= l -> 0 <= r < l -> in_F k V ->
  f k l r 1 (f k l r m V) == times_bracket (S m) (f k l r (S m) V).
Proof.
  intros Hl Hr HV. assert (HB : in_F k (times_bracket (S m) V)) by now apply supported_bracket.
  transitivity (f k l r (S m) (times_bracket (S m) V)); [|apply linear_bracket].
  apply (on_wedges_injective k), (same_wedge_equal Hl); auto using on_wedges_decreasing, f_in_F.
  rewrite (f_raises k l r 1), (f_raises k l r (S m)) by auto using f_in_F.
  rewrite (raise_same_wedge Hl _ _ _ _ (f_raises k l r m V Hl Hr HV)). intros phi _.
  unfold on_wedges. rewrite !value_linear, !value_rename, value_bracket. apply value_ext.
  intros e lam.
  replace (Z.of_nat m) with (Z.of_nat (S m) - 1) by lia.
  etransitivity; [apply (raised_once_more Hl)|]. apply on_bracket_ext. intros d.
  now rewrite Z.add_comm.
Qed.

Lemma f_none k l r V : in_F k V -> f k l r 0 V == V.
Proof.
  intros HV. apply value_equal. intros phi. rewrite value_f. apply value_on. intros lam e F%HV.
  replace (choose 0 _) with [@nil nat] by now destruct (indent_rows _ _ _ _).
  destruct (add_nodes_parts k lam [] F) as [F' P]; [easy|]. cbn [map].
  rewrite (diagram_ext k _ lam F' F) by (intros; rewrite P; cbn; lia).
  change (phi (e + 0) lam + 0 = phi e lam). now rewrite !Z.add_0_r.
Qed.

Theorem f_power k l r m V : 2 <= l -> 0 <= r < l -> in_F k V ->
  Nat.iter m (f k l r 1) V == times_factorial m (f k l r m V).
Proof.
  intros Hl Hr HV.
  assert (C : forall n U, f k l r 1 (times_factorial n U) == times_factorial n (f k l r 1 U)).
  { induction n as [|n IH]; intros U; [easy|]. cbn [times_factorial]. rewrite IH.
    apply factorial_proper, linear_bracket. }
  induction m as [|m IH]; [symmetry; now apply f_none|].
  change (f k l r 1 (Nat.iter m (f k l r 1) V) == times_factorial m
    (times_bracket (S m) (f k l r (S m) V))).
  now rewrite IH, C, f_once_more.
Qed.

(** ** The exponent *)

Lemma count_one_row i n : count (fun j => j =? i)%nat (seq 0 n) = Z.b2z (i <? n)%nat.
Proof.
  induction n; [easy|]. rewrite seq_S, count_app, count_cons, IHn. change (count _ []) with 0. lia.
Qed.

Lemma N_first_node k l r lam i rows :
  2 <= l -> fits k lam -> (i < k)%nat -> is_indent l r lam i = true ->
  (forall j, In j rows -> (i < j)%nat) ->
  N_exponent l r lam (i :: rows) =
  N_exponent l r lam [i] + N_exponent l r (add_node k lam i) rows + Z.of_nat (length rows).
Proof.
  intros Hl F L I A. pose proof (fun j => after_node k l r lam i j Hl F L I) as H.
  unfold N_exponent. cbn [map]. rewrite !sum_cons, <- !Z.add_assoc. f_equal.
  - f_equal. apply count_ext. intros j J%in_seq. rewrite !listed_cons, (listed_not j rows); [easy|].
    intros ?%A. lia.
  - change (sum []) with 0. rewrite Z.add_0_l, Z.add_comm, <- (Z.mul_1_r (Z.of_nat _)).
    apply sum_map_shift. intros t Ht%A.
    assert (R : count (is_removable l r (add_node k lam i)) (seq 0 t) =
                count (is_removable l r lam) (seq 0 t) + count (fun j => j =? i)%nat (seq 0 t)).
    { induction (seq 0 t) as [|j J IH]; [easy|]. rewrite !count_cons, IH, (proj2 (H j)).
      destruct (Nat.eqb_spec j i) as [->|]; [rewrite (indent_not_removable Hl lam i I)|]; lia. }
    rewrite R, count_one_row.
    erewrite (count_ext (fun j => is_indent l r (add_node k lam i) j && _)
                        (fun j => is_indent l r lam j && negb (listed j (i :: rows)))); [lia|].
    intros j _. rewrite (proj1 (H j)), listed_cons. lia.
Qed.

Theorem N_exponent_in_turn k l r m lam rows : 2 <= l -> fits k lam ->
  In rows (choose m (indent_rows k l r lam)) ->
  N_exponent l r lam rows = N_in_turn k l r lam rows + Z.of_nat m * (Z.of_nat m - 1) / 2.
Proof.
  intros Hl F C. pose proof (ascending_choose _ _ _ (ascending_filter _ _ _) C) as A.
  apply choose_spec in C as [<- I]. revert lam F I.
  induction rows as [|i rows IH]; intros lam F I; [easy|]. destruct A as [A A'].
  apply incl_cons_inv in I as [[L Ii]%indent_rows_iff I]. rewrite (N_first_node k) by easy.
  rewrite (IH A' (add_node k lam i)).
  - cbn [N_in_turn length]. rewrite <- !Z.add_assoc, <- Z.div_add by easy. do 3 f_equal. lia.
  - apply add_node_parts; eauto using indent_has_room.
  - intros j J. pose proof (A j J). apply I, indent_rows_iff in J. apply indent_rows_iff.
    rewrite (proj1 (after_node k l r lam i j Hl F L Ii)). lia.
Qed.
