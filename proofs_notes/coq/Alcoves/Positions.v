(** * a⁺ depends only on which hyperplanes lie below

    Entry i of a⁺(x) is a sum over j of numbers that depend only on ⌊(x_i − x_j)/l⌋. So any map
    that keeps those floors keeps a⁺. For generic x, a⁺ is itself a relabelling, to level k. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Relabel Orbits Alcoves.

Definition floors (l : Z) (x : list Z) : list Z := map fst (face l x).

(** What an entry b gives to the entry a of a⁺, for d = a − b. *)
Definition share (l d : Z) : Z := if 0 <? d then d / l + 1 else - (- d / l).

Lemma floor_difference l a b : 0 < l -> (a - b) / l = a / l - b / l - Z.b2z (a mod l <? b mod l).
Proof.
  intros Hl. pose proof (Z.div_mod a l). pose proof (Z.mod_pos_bound a l).
  pose proof (Z.div_mod b l). pose proof (Z.mod_pos_bound b l). symmetry.
  apply Z.div_unique with (a mod l - b mod l + l * Z.b2z (a mod l <? b mod l));
    compare_all; cbn [Z.b2z]; lia.
Qed.

Lemma congruent_floors l a b : 0 < l -> congruent l a b = ((a - b) / l + (b - a) / l =? 0).
Proof. intros Hl. rewrite !floor_difference by easy. unfold congruent. lia. Qed.

Lemma a_plus_shares l x : 0 < l -> a_plus l x = map (fun a => total (fun b => share l (a - b)) x) x.
Proof.
  intros Hl. apply map_ext. intros a. induction x as [|b x IH]; [cbn; lia|]. cbn [map length].
  rewrite total_cons, <- IH, count_cons, sum_cons. unfold share, congruent.
  replace (- (a - b)) with (b - a) by lia. rewrite !floor_difference by easy.
  destruct (Z.ltb_spec 0 (a - b)); lia.
Qed.

Lemma share_opposite l a b :
  b < a -> share l (a - b) = (a - b) / l + 1 /\ share l (b - a) = - ((a - b) / l).
Proof. intros H. unfold share. replace (- (b - a)) with (a - b) by lia. now compare_all. Qed.

Lemma a_plus_length l x : length (a_plus l x) = length x.
Proof. apply length_map. Qed.

Lemma a_plus_sum l x : 0 < l -> decreasing x -> sum (a_plus l x) = sum (rho (length x)).
Proof.
  intros Hl. rewrite a_plus_shares by easy. induction x as [|a x IH]; [easy|]. intros [H D].
  cbn [map length]. rewrite rho_S, !sum_cons, <- (IH D), total_cons, Z.sub_diag.
  change (share l 0) with 0.
  enough (E : forall y, Forall (fun b => b < a) y ->
    total (fun b => share l (a - b)) y + sum
      (map (fun c => total (fun b => share l (c - b)) (a :: x)) y)
    = Z.of_nat (length y) + sum (map (fun c => total (fun b => share l (c - b)) x) y))
    by (specialize (E x H); lia).
  induction 1 as [|c y Hc _ E]; [easy|]. cbn [map length]. rewrite !sum_cons, !total_cons.
  pose proof (share_opposite l a c Hc). lia.
Qed.

Definition keeps_floors (l l2 : Z) (g : Z -> Z) (x : list Z) :=
  forall a b, In a x -> In b x -> b < a -> g b < g a /\ (g a - g b) / l2 = (a - b) / l.

Lemma keeps_a_plus l l2 g x :
  0 < l -> 0 < l2 -> keeps_floors l l2 g x -> a_plus l2 (map g x) = a_plus l x.
Proof.
  intros Hl Hl2 K. rewrite !a_plus_shares, map_map by easy. apply map_ext_in. intros a Ia.
  rewrite total_map. apply total_ext. intros b Ib. destruct (Z.lt_trichotomy a b) as [L|[->|L]].
  - destruct (K b a Ib Ia L) as [L' E].
    generalize (share_opposite l _ _ L) (share_opposite l2 _ _ L'). lia.
  - now rewrite !Z.sub_diag.
  - destruct (K a b Ia Ib L) as [L' E].
    generalize (share_opposite l _ _ L) (share_opposite l2 _ _ L'). lia.
Qed.

Lemma keeps_floors_floors l l2 g x :
  decreasing x -> keeps_floors l l2 g x -> floors l2 (map g x) = floors l x.
Proof.
  unfold floors. induction x as [|a x IH]; [easy|]. intros [H D] K. cbn [map face].
  rewrite !map_app, !map_map, IH; [|easy|intros b c Ib Ic; apply K; now right].
  f_equal. apply map_ext_in. intros b Ib. rewrite Forall_forall in H. apply K; auto with datatypes.
Qed.

(** ** Relabelling keeps faces *)

Section Relabel.
Context {l l2 : Z} {domain : Z -> bool} {g : Z -> Z}.
Context (Hl : 2 <= l) (Hl2 : 0 < l2) (R : relabels l l2 domain g).

Lemma relabel_floor a b : domain a = true -> domain b = true -> (g a - g b) / l2 = (a - b) / l.
Proof.
  intros Ha Hb. pose proof (Z.div_mod (a - b) l) as E. pose proof (Z.mod_pos_bound (a - b) l) as B.
  remember ((a - b) / l) as n eqn:N. clear N.
  destruct (periodic _ _ _ _ R b n Hb) as [D0 E0], (periodic _ _ _ _ R b (n + 1) Hb) as [D1 E1].
  pose proof (increasing _ _ _ _ R _ _ D0 Ha). pose proof (increasing _ _ _ _ R _ _ Ha D1).
  symmetry. apply Z.div_unique with (g a - g b - l2 * n); [left|lia].
  destruct (Z.eq_dec a (b + n * l)) as [->|]; lia.
Qed.

Lemma relabel_keeps_floors x : forallb domain x = true -> keeps_floors l l2 g x.
Proof.
  rewrite forallb_forall. intros H a b Ia Ib L. split; [apply R|apply relabel_floor]; auto.
Qed.

Lemma relabel_face x : forallb domain x = true -> face l2 (map g x) = face l x.
Proof.
  induction x as [|a x IH]; [easy|]. cbn [forallb map face]. intros [Ha Hx]%andb_prop.
  rewrite IH, map_map by easy. f_equal. apply map_ext_in. intros b Ib. rewrite forallb_forall in Hx.
  now rewrite relabel_floor, (relabel_congruent Hl R) by auto.
Qed.

End Relabel.

(** ** Generic tuples *)

Definition occupied (l : Z) (x : list Z) (a : Z) : bool := existsb (congruent l a) x.
Definition to_alcove (l : Z) (x : list Z) (a : Z) : Z := total (fun b => - ((b - a) / l)) x.

Lemma all_occupied l x : forallb (occupied l x) x = true.
Proof.
  apply forallb_forall. intros a I. apply existsb_exists. exists a. split; [easy|apply Z.eqb_refl].
Qed.

Lemma to_alcove_relabels l x :
  0 < l -> relabels l (Z.of_nat (length x)) (occupied l x) (to_alcove l x).
Proof.
  intros Hl. unfold to_alcove. split.
  - intros a n H. split; [unfold occupied, congruent; now rewrite Z_mod_plus_full|]. clear H.
    induction x as [|b x IH]; [cbn; lia|]. rewrite !total_cons, IH. cbn [length].
    replace (b - (a + n * l)) with (b - a + - n * l) by lia. rewrite Z.div_add; lia.
  - intros a a' H _ L.
    assert (M : forall b, (b - a') / l <= (b - a) / l) by (intros; apply Z.div_le_mono; lia).
    assert (W : forall y,
      total (fun b => - ((b - a) / l)) y <= total (fun b => - ((b - a') / l)) y).
    { induction y as [|b y IH]; [easy|]. rewrite !total_cons. specialize (M b). lia. }
    apply existsb_exists in H as (b & (p & q & ->)%in_split & C%Z.eqb_eq).
    apply congruent_multiple in C as [n ->]; [|easy]. rewrite !total_app, !total_cons.
    rewrite Z.add_simpl_l, Z.div_mul by lia.
    generalize (W p) (W q) (Z.div_lt_upper_bound (a + n * l - a') l n). lia.
Qed.

Lemma a_plus_generic l x y :
  0 < l -> generic l x -> orbit l x y -> a_plus l y = map (to_alcove l x) y.
Proof.
  intros Hl G O. apply (orbit_generic l x y O) in G. rewrite a_plus_shares by easy.
  apply map_ext_in. intros a Ia. unfold to_alcove. rewrite (O (-1)).
  - apply total_ext. intros b Ib. pose proof (generic_unique l y a b G Ia Ib). unfold share.
    replace (- (a - b)) with (b - a) by lia. compare_all; [|easy]. rewrite !floor_difference; lia.
  - intros b n. replace (b + n * l - a) with (b - a + n * l) by lia. rewrite Z.div_add; lia.
Qed.
