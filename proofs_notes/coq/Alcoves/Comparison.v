(** * Theorem 5.3

    Doubling every entry and the level leaves an empty residue after each occupied one, so that a
    shared residue can be split. Neither move changes a coefficient or an a⁺. Once no residue is
    shared, a⁺ is a relabelling to level k, where the canonical vectors are Soergel's. *)

From GoodmanWenzl Require Import Spec Vectors Relations Bar Canonical Relabel Crossing Diagrams.
From GoodmanWenzl Require Import Fock Orbits Alcoves Soergel Positions Splitting.

(** The map P takes the orbit of x at level l into an orbit at level l₂, and keeps the hyperplanes
    below each point, its a⁺, and its coefficient in the canonical vector. *)
Definition carries (l : Z) (x : list Z) (l2 : Z) (P : list Z -> list Z) :=
  forall y, decreasing y -> orbit l x y ->
    decreasing (P y) /\ orbit l2 (P x) (P y) /\ floors l2 (P y) = floors l y /\
    a_plus l2 (P y) = a_plus l y /\
    forall V W e, canonical l x V -> canonical l2 (P x) W ->
      coefficient W (P y) e = coefficient V y e.

Lemma carries_trans l x l2 P l3 Q : 2 <= l2 -> decreasing x ->
  carries l x l2 P -> carries l2 (P x) l3 Q -> carries l x l3 (fun y => Q (P y)).
Proof.
  intros Hl2 Dx HP HQ y D O. destruct (HP y D O) as (D2 & O2 & <- & <- & C2).
  destruct (HQ _ D2 O2) as (D3 & O3 & F3 & A3 & C3). repeat (split; [easy|]). intros V W e CV CW.
  destruct (canonical_exists Plus Hl2 (P x)) as [U CU]; [now apply (HP x)|].
  now rewrite (C3 U W e), (C2 V U e).
Qed.

Lemma relabel_carries l l2 domain g x : 2 <= l -> 2 <= l2 -> relabels l l2 domain g ->
  forallb domain x = true -> carries l x l2 (map g).
Proof.
  intros Hl Hl2 R Hx y D O. pose proof (orbit_inside Hl R x y O Hx) as Hy.
  assert (K : keeps_floors l l2 g y) by (eapply relabel_keeps_floors; eauto; lia).
  split; [apply decreasing_map; [easy|apply K]|]. split; [now apply (relabel_orbit Hl R)|].
  split; [now apply keeps_floors_floors|]. split; [apply keeps_a_plus; easy || lia|].
  intros V W e. now apply (relabel_coefficient Hl R).
Qed.

Lemma split_carries l s x : 2 <= l -> splits l s x -> carries l x l (lift_first l s).
Proof.
  intros Hl S y D O. pose proof (splits_orbit l s x y O S) as Sy.
  destruct (lift_first_keeps_floors Hl s y D Sy) as (g & E & K).
  split; [rewrite E; apply decreasing_map; [easy|apply K]|]. split; [now apply lift_first_orbit|].
  split; [rewrite E; now apply keeps_floors_floors|].
  split; [rewrite E; apply keeps_a_plus; easy || lia|].
  intros V W e CV CW. rewrite (canonical_unique Hl _ _ _ CW (split_canonical Hl s x V S CV)).
  apply split_coefficient; eauto using canonical_splits.
Qed.

Lemma double_relabels l : relabels l (2 * l) (fun _ => true) (Z.mul 2).
Proof. split; intros; lia. Qed.

Lemma alpha_bound l x : alpha l x <= Z.of_nat (length x) * Z.of_nat (length x).
Proof.
  induction x as [|a x IH]; [easy|]. rewrite alpha_cons. cbn [length].
  enough (apart l a x <= Z.of_nat (length x)) by lia. clear IH.
  induction x; [easy|]. rewrite apart_cons. cbn [length]. lia.
Qed.

(** Each split raises α, so the splitting ends. *)
Lemma carried_to_generic k (n : nat) : forall l x, 2 <= l -> decreasing x -> length x = k ->
  Z.of_nat k * Z.of_nat k - alpha l x < Z.of_nat n ->
  exists l2 P, 2 <= l2 /\ carries l x l2 P /\ generic l2 (P x).
Proof.
  induction n as [|n IH]; intros l x Hl D L B; [pose proof (alpha_bound l x); subst; lia|].
  assert (T : forallb (fun _ => true) x = true) by now apply forallb_forall.
  assert (Hl2 : 2 <= 2 * l) by lia.
  pose proof (relabel_carries _ _ _ _ x Hl Hl2 (double_relabels l) T) as C1.
  set (x2 := map (Z.mul 2) x). destruct (generic_or_shared (2 * l) x2) as [G|[s Hs]]; [eauto|].
  assert (S : splits (2 * l) s x2).
  { split; [lia|]. destruct (proj1 (count_positive (fun a => congruent (2 * l) a s) x2))
      as (? & (a & <- & _)%in_map_iff & Ca%Z.eqb_eq); [unfold occupancy in Hs; lia|].
    apply count_zero. intros ? (b & <- & _)%in_map_iff. apply Z.eqb_neq. intros Cb.
    apply congruent_multiple in Ca as [i Ei], Cb as [j Ej]; lia. }
  pose proof (carries_trans _ _ _ _ _ _ Hl2 D C1 (split_carries _ s x2 Hl2 S)) as C2.
  destruct (C2 x D ltac:(easy)) as (D3 & _ & _ & A3%(f_equal (@length Z)) & _).
  rewrite !a_plus_length in A3.
  destruct (IH (2 * l) (lift_first (2 * l) s x2)) as (l3 & P & Hl3 & C3 & G); try easy.
  - unfold x2. congruence.
  - rewrite lift_first_alpha by easy. unfold x2 at 1.
    rewrite (relabel_alpha Hl (double_relabels l)) by easy. lia.
  - exists l3. eexists. split; [easy|]. split; [exact (carries_trans _ _ _ _ _ _ Hl2 D C2 C3)|easy].
Qed.

Lemma a_plus_short l x :
  0 < l -> decreasing x -> (length x <= 1)%nat -> a_plus l x = rho (length x).
Proof. intros Hl D L. apply alcove_short; auto using a_plus_length, a_plus_sum. Qed.

Lemma short_coefficients {b} l x V N y e : 2 <= l -> (length x <= 1)%nat -> orbit l x y ->
  canonical_for b l x V -> canonical_for b (level (length x)) (a_plus l x) N ->
  coefficient V y e = coefficient N (a_plus l y) e.
Proof.
  intros Hl Hk O CV CN. assert (y = x) as ->.
  { generalize (orbit_length l x y O) (orbit_sum l x y O).
    destruct x as [|a [|]], y as [|c [|]]; cbn in *; intros; repeat f_equal; lia. }
  rewrite (canonical_unique Hl _ _ _ CV (canonical_short l x Hl Hk)).
  rewrite (canonical_unique (level_2 _) _ _ (basis (a_plus l x)) CN)
    by (apply canonical_short; [apply level_2|now rewrite a_plus_length]).
  rewrite !coefficient_basis. now delta_all.
Qed.

(** On no hyperplane, a⁺ is a relabelling. So it keeps the coefficients of either basis. *)
Lemma generic_coefficients {b} l x V N y e : 2 <= l -> generic l x -> orbit l x y ->
  canonical_for b l x V -> canonical_for b (level (length x)) (a_plus l x) N ->
  coefficient V y e = coefficient N (a_plus l y) e.
Proof.
  intros Hl G O CV CN. destruct (le_lt_dec (length x) 1) as [Hk|Hk].
  { now apply (short_coefficients (b := b) l x). }
  pose proof (to_alcove_relabels l x ltac:(lia)) as R.
  rewrite level_k, (a_plus_generic l x x) in CN by easy || lia.
  rewrite (a_plus_generic l x y) by easy || lia. symmetry.
  apply (relabel_coefficient (b := b) Hl R x); auto using all_occupied. lia.
Qed.

Theorem a_plus_carries l x : 2 <= l -> decreasing x -> let k := length x in
  alcove k (a_plus l x) /\ floors (Z.of_nat k) (a_plus l x) = floors l x /\
  forall V N y e, canonical l x V -> canonical (level k) (a_plus l x) N -> decreasing y ->
    orbit l x y -> coefficient V y e = coefficient N (a_plus l y) e.
Proof.
  intros Hl D k. destruct (le_lt_dec k 1) as [Hk|Hk].
  { assert (E : a_plus l x = rho k) by (apply a_plus_short; easy || lia).
    split; [rewrite E; apply alcove_rho|]. split.
    { rewrite E. destruct x as [|a [|b x]]; cbn in Hk; easy || lia. }
    intros V N y e CV CN _ O. now apply (short_coefficients (b := Plus) l x). }
  destruct (carried_to_generic k (S (Z.to_nat (Z.of_nat k * Z.of_nat k - alpha l x))) l x)
    as (l2 & P & Hl2 & C & G); try easy; [lia|].
  destruct (C x D ltac:(easy)) as (Dx & _ & _ & Ax & _).
  assert (L : length (P x) = k) by now rewrite <- (a_plus_length l2), Ax, a_plus_length.
  pose proof (to_alcove_relabels l2 (P x) ltac:(lia)) as R. rewrite L in R.
  assert (E : forall y, decreasing y -> orbit l x y -> a_plus l y = map (to_alcove l2 (P x)) (P y)).
  { intros y Dy O. destruct (C y Dy O) as (_ & O2 & _ & <- & _).
    apply a_plus_generic; easy || lia. }
  pose proof (carries_trans _ _ _ _ _ _ Hl2 D C
    (relabel_carries _ (Z.of_nat k) _ _ _ Hl2 ltac:(lia) R (all_occupied l2 (P x)))) as C'.
  destruct (C' x D ltac:(easy)) as (DA & _ & FA & _). rewrite <- E in DA, FA by easy.
  split; [|split; [easy|]].
  - repeat split; [apply a_plus_length|easy| |apply a_plus_sum; easy || lia].
    apply generic_NoDup.
    destruct (generic_or_shared (Z.of_nat k) (a_plus l x)) as [|[s Hs]]; [easy|].
    rewrite E in Hs by easy. pose proof (all_occupied l2 (P x)) as I. rewrite forallb_forall in I.
    destruct (proj1 (count_positive _ _) (Z.lt_le_trans 0 2 _ eq_refl Hs))
      as (? & (a & <- & Ia)%in_map_iff & Ca%Z.eqb_eq).
    rewrite <- (occupancy_congruent _ _ _ _ Ca) in Hs. unfold occupancy in Hs.
    rewrite count_map, (count_ext _ (fun b => congruent l2 b a)) in Hs
      by (intros; apply (relabel_congruent Hl2 R); auto).
    specialize (G a). unfold occupancy in G. lia.
  - intros V N y e CV CN Dy O. rewrite level_k, E in CN by easy. rewrite E by easy.
    symmetry. now apply (C' y Dy O).
Qed.

(** ** For diagrams *)

Theorem a_plus_of_diagram k l lam : 2 <= l -> diagram lam -> let x := plus_rho k lam in
  alcove k (a_plus l x) /\ map fst (face (Z.of_nat k) (a_plus l x)) = map fst (face l x).
Proof.
  intros Hl D x. pose proof (a_plus_carries l x Hl (plus_rho_decreasing k lam D)) as H.
  unfold x in H. rewrite plus_rho_length in H. now split; apply H.
Qed.

(** To find the coefficients of a canonical vector, it is enough to find them on the orbit of μ. *)
Lemma on_the_orbit b k l mu V (d : list Z -> Z -> Z) : 2 <= l -> is_canonical_for b k l mu V ->
  (forall U y e, canonical_for b l (plus_rho k mu) U -> decreasing y ->
                 orbit l (plus_rho k mu) y -> coefficient U y e = d y e) ->
  forall lam e, fits k lam ->
    coefficient V lam e = if same_orbit l (plus_rho k lam) (plus_rho k mu)
                          then d (plus_rho k lam) e else 0.
Proof.
  intros Hl (Hmu & HV & CV)%is_canonical_iff; [|easy]. intros E lam e H.
  rewrite <- (coefficient_on_wedges k) by easy. destruct (same_orbit _ _ _) eqn:O.
  - apply same_orbit_iff in O; [|lia]. apply E; [easy|apply plus_rho_decreasing, H|easy].
  - destruct (Z.eq_dec (coefficient (on_wedges k V) (plus_rho k lam) e) 0) as [|R]; [easy|].
    apply (canonical_reach Hl _ _ CV), reach_orbit in R; [|lia].
    symmetry in R. apply same_orbit_iff in R; [congruence|lia].
Qed.

Theorem d_equals_n k l mu V N : 2 <= l ->
  is_canonical k l mu V -> is_soergel k (a_plus l (plus_rho k mu)) N ->
  forall lam e, fits k lam ->
    coefficient V lam e = if same_orbit l (plus_rho k lam) (plus_rho k mu)
                          then coefficient N (a_plus l (plus_rho k lam)) e else 0.
Proof.
  intros Hl CV [_ CN]%is_soergel_iff.
  apply (on_the_orbit Plus k l mu V (fun y => coefficient N (a_plus l y))); try easy.
  intros U y e CU D O. apply (a_plus_carries l (plus_rho k mu) Hl);
    rewrite ?plus_rho_length; try easy. eapply canonical_decreasing, CU.
Qed.

(** Cor 5.9, at any two levels: d_λμ depends only on the two alcoves a⁺. *)
Theorem d_depends_on_alcoves k l l2 mu mu2 lam lam2 V V2 : 2 <= l -> 2 <= l2 ->
  is_canonical k l mu V -> is_canonical k l2 mu2 V2 -> fits k lam -> fits k lam2 ->
  same_orbit l (plus_rho k lam) (plus_rho k mu) = true ->
  same_orbit l2 (plus_rho k lam2) (plus_rho k mu2) = true ->
  a_plus l (plus_rho k mu) = a_plus l2 (plus_rho k mu2) ->
  a_plus l (plus_rho k lam) = a_plus l2 (plus_rho k lam2) ->
  forall e, coefficient V lam e = coefficient V2 lam2 e.
Proof.
  intros Hl Hl2 C C2 H H2 O O2 Emu Elam e.
  destruct (is_soergel_exists_unique k (a_plus l (plus_rho k mu))) as (N & S & _).
  { apply a_plus_of_diagram; [easy|]. apply (is_canonical_fits Plus _ _ _ _ C). }
  rewrite (d_equals_n k l mu V N), (d_equals_n k l2 mu2 V2 N), O, O2; try easy; congruence.
Qed.
