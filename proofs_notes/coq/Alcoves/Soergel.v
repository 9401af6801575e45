(** * The module N, and Theorem 5.1

    Since C_s = e_s·f_s, the involution of N is the bar of the wedges at level k. Every alcove is
    reached from A⁺ by crossing walls, so it is defined on all of N. Hence Soergel's element of an
    alcove is the canonical vector of that wedge. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Straightening Bar Canonical Raising.
From GoodmanWenzl Require Import Lowering Crossing Diagrams Fock Orbits Alcoves.

(** The level of the wedges. For k < 2 any level will do. *)
Definition level (k : nat) : Z := Z.max 2 (Z.of_nat k).

Lemma level_2 k : 2 <= level k.
Proof. apply Z.le_max_l. Qed.

Lemma level_k k : (2 <= k)%nat -> level k = Z.of_nat k.
Proof. unfold level. lia. Qed.

Lemma alcoves_decreasing k V : supported (alcove k) V -> supported decreasing V.
Proof. intros H A e HA%H. apply HA. Qed.

Lemma N_bar_wedges k V W : N_bar_is k V W ->
  supported (alcove k) V /\ supported (alcove k) W /\ reversed (level k) V ~[level k] W.
Proof.
  induction 1 as [|s V W Hk _ _ (HV & HW & H)|c e V V' W W' _ (? & ? & HV) _ (? & ? & HW)
                  |V V' W W' EV EW _ IH].
  - do 2 (split; [apply supported_basis, alcove_rho|]).
    pose proof (empty_canonical k _ (level_2 k)) as C.
    apply (is_canonical_iff Plus) in C; [apply C|apply level_2].
  - do 2 (split; [now apply times_C_alcoves|]). pose proof (level_2 k) as Hl.
    rewrite level_k in * by easy. rewrite !times_C_wedges by easy. apply (lower_one_bar Hl).
    rewrite (reversed_raise Hl). now apply raise_same_wedge.
  - do 2 (split; [auto with supported|]). now rewrite reversed_app, reversed_times, HV, HW.
  - now rewrite <- EV, <- EW.
Qed.

(** ** Every alcove but the lowest has a wall that leads down *)

Lemma decreasing_within m A : decreasing A -> Forall (Z.le m) A ->
  Forall (fun a => a < m + Z.of_nat (length A)) A -> A = map (Z.add m) (rho (length A)).
Proof.
  induction A as [|a A IH]; [easy|]. cbn [length]. rewrite rho_S, !Forall_cons_iff.
  intros D [La L] [Ua _]. cbn [map]. assert (E : A = map (Z.add m) (rho (length A))).
  { destruct D as [H D]. apply IH; auto. revert H. apply Forall_impl. lia. }
  f_equal; [|easy]. destruct (length A) as [|n]; [lia|].
  rewrite E, rho_S in D. apply decreasing_cons in D. lia.
Qed.

Lemma sum_shifted m x : sum (map (Z.add m) x) = m * Z.of_nat (length x) + sum x.
Proof. induction x; cbn [map length]; rewrite ?sum_cons; [cbn|]; lia. Qed.

(** Going up from the least entry one residue at a time, either the entries are consecutive or
    there is a jump. *)
Lemma lowest_or_jump k A : (2 <= k)%nat -> alcove k A -> A = rho k \/
  exists a b, In a A /\ In b A /\ b mod Z.of_nat k = (a + 1) mod Z.of_nat k /\ a + 1 < b.
Proof.
  intros Hk H. pose proof H as (L & D & _ & Hsum).
  assert (M : exists m, In m A /\ Forall (Z.le m) A).
  { destruct A as [|m A _] using rev_ind; [cbn in L; lia|]. exists m. split; [auto with datatypes|].
    apply decreasing_snoc in D as [_ D]. apply Forall_app. split; [|now repeat constructor].
    revert D. apply Forall_impl. lia. }
  destruct M as (m & Im & M).
  match goal with |- _ \/ ?jump =>
    assert (C : forall n, (n < k)%nat ->
      (forall j, 0 <= j <= Z.of_nat n -> In (m + j) A) \/ jump) end.
  { induction n as [|n IH]; intros Hn; [left; intros j Hj; now replace (m + j) with m by lia|].
    destruct IH as [IH|]; [lia| |auto].
    destruct (alcove_entry k A (m + Z.of_nat n + 1)) as (b & Ib & Cb); [lia|easy|].
    destruct (Z_lt_dec (m + Z.of_nat n + 1) b).
    { right. exists (m + Z.of_nat n), b. repeat split; auto. apply IH. lia. }
    left. intros j Hj. destruct (Z_le_dec j (Z.of_nat n)); [apply IH; lia|].
    rewrite Forall_forall in M. pose proof (M b Ib).
    apply congruent_multiple in Cb as [t E]; [|lia].
    assert (t = 0) by nia. now replace (m + j) with b by lia. }
  destruct (C (k - 1)%nat) as [I|]; [lia|left|auto]. apply decreasing_within in M; [|easy|].
  - rewrite L in M. rewrite M, sum_shifted in Hsum. unfold rho in Hsum at 1.
    rewrite plus_rho_length in Hsum. assert (m = 0) as -> by nia. rewrite M. apply map_id.
  - apply Forall_forall. intros a Ia. pose proof (Z.mod_pos_bound (a - m) (Z.of_nat k)).
    rewrite (generic_unique (Z.of_nat k) A a (m + (a - m) mod Z.of_nat k));
      auto using alcove_generic.
    + lia.
    + apply I. lia.
    + rewrite Zplus_mod_idemp_r. f_equal. lia.
Qed.

Lemma descent k A : (2 <= k)%nat -> alcove k A -> A = rho k \/
  exists s, 0 <= s < Z.of_nat k /\ alcove k (cross k s A) /\ norm (cross k s A) < norm A.
Proof.
  intros Hk H. destruct (lowest_or_jump k A Hk H) as [|(a & b & Ia & Ib & C & L)]; [auto|right].
  pose proof (fun a b => generic_unique _ A a b (alcove_generic k A H)) as U.
  exists (a mod Z.of_nat k). split; [apply Z.mod_pos_bound; lia|]. split.
  - apply cross_alcove; try easy. rewrite cross_weight by easy.
    apply crossed_decreasing; [lia|apply H|]. intros c Ic Ic'. apply Z.eqb_neq.
    rewrite Zmod_mod. intros ->%U; auto. apply U in C; auto. lia.
  - destruct (cross_total Hk (a mod Z.of_nat k) A H) as (a' & b' & Ia' & Ib' & Ca & Cb & E).
    rewrite Zmod_mod in Ca. rewrite Zplus_mod_idemp_l, <- C in Cb.
    apply U in Ca as ->, Cb as ->; auto. unfold norm. rewrite E. lia.
Qed.

(** ** The involution is defined on all of N *)

Lemma N_bar_basis k A : alcove k A -> exists W, N_bar_is k (basis A) W.
Proof.
  destruct (le_lt_dec k 1) as [Hk|Hk].
  { intros (L & _ & _ & S). rewrite (alcove_short k A); eauto using N_bar_lowest. }
  induction A as [A IH] using (induction_ltof1 _ (fun A => Z.to_nat (norm A))). intros H.
  destruct (descent k A Hk H) as [->|(s & Hs & HB & L)]; [eauto using N_bar_lowest|].
  destruct (IH (cross k s A)) as [W HW];
    [unfold ltof; pose proof (norm_nonnegative (cross k s A)); lia|easy|].
  eexists. eapply N_bar_equal; [|reflexivity|].
  2: apply (N_bar_antilinear k (-1) (if lex_less (cross k s A) A then 1 else -1)),
       (N_bar_C k s); eauto.
  apply value_equal. intros phi. unfold times_C. autorewrite with value.
  rewrite cross_twice, (proj2 (in_chamber_iff A)) by (easy || apply H).
  cbn [value Z.add]. rewrite !Z.add_0_r. lia.
Qed.

Lemma N_bar_exists k V : supported (alcove k) V -> exists W, N_bar_is k V W.
Proof.
  intros H. set (U := select (fun e A => negb (coefficient V A e =? 0)) V).
  assert (E : U == V) by (intros A e; unfold U; rewrite coefficient_select; now compare_all).
  assert (I : forall c e A, In (c ·v^ e · A) U -> alcove k A).
  { intros c e A [_ N]%filter_In. apply (H A e). lia. }
  enough (exists W, N_bar_is k U W) as [W HW] by (exists W; now apply (N_bar_equal k U V W W)).
  clearbody U. clear E. induction U as [|[c e A] U IH].
  - eexists. eapply N_bar_equal;
      [|reflexivity|apply (N_bar_antilinear k (-1) 0); apply N_bar_lowest].
    intros A e. rewrite coefficient_app, coefficient_times, Z.sub_0_r. cbn [coefficient]. lia.
  - destruct IH as [W HW], (N_bar_basis k A) as [W' HW']; eauto with datatypes.
    eexists. eapply N_bar_equal; [|reflexivity|apply (N_bar_antilinear k c e _ _ _ _ HW' HW)].
    cbn [times basis map app]. now rewrite Z.mul_1_r, Z.add_0_r.
Qed.

Lemma N_bar_iff k V W : N_bar_is k V W <->
  supported (alcove k) V /\ supported (alcove k) W /\ reversed (level k) V ~[level k] W.
Proof.
  split; [apply N_bar_wedges|]. intros (HV & HW & H). destruct (N_bar_exists k V HV) as [U HU].
  apply (N_bar_equal k V V U W); try easy. apply N_bar_wedges in HU as (_ & HU & H').
  apply (same_wedge_equal (level_2 k)); eauto using alcoves_decreasing. now rewrite <- H'.
Qed.

Theorem N_bar_exists_unique k V : supported (alcove k) V ->
  exists W, N_bar_is k V W /\ N_bar_is k W V /\ forall W', N_bar_is k V W' -> W' == W.
Proof.
  intros [W H]%N_bar_exists. exists W. split; [easy|]. apply N_bar_iff in H as (HV & HW & H). split.
  - apply N_bar_iff. do 2 (split; [easy|]). now rewrite <- H, reversed_twice.
  - intros W' (_ & HW' & H')%N_bar_iff.
    apply (same_wedge_equal (level_2 k)); eauto using alcoves_decreasing. now rewrite <- H'.
Qed.

(** ** Soergel's elements *)

Lemma reach_alcove k A B : alcove k A -> reach (level k) A B -> decreasing B -> alcove k B.
Proof.
  intros H R D. destruct (le_lt_dec k 1) as [Hk|Hk].
  - rewrite (alcove_short k B Hk); [apply alcove_rho| |].
    + rewrite (reach_length _ _ _ R). apply H.
    + rewrite (reach_sum _ _ _ R). apply H.
  - rewrite level_k in R by easy. apply (alcove_orbit k A); auto. apply reach_orbit; [lia|easy].
Qed.

Lemma self_dual_on_alcoves b k A N :
  G1_for b A N /\ N_bar_is k N N <-> alcove k A /\ canonical_for b (level k) A N.
Proof.
  rewrite N_bar_iff. split.
  - intros (G & H & _ & S). split; [eapply H, G1_leading, G|].
    repeat split; eauto using alcoves_decreasing.
  - intros [H C]. assert (supported (alcove k) N); [|unfold canonical_for, self_dual in C; tauto].
    intros B e I.
    apply (reach_alcove k A B H); [eapply (canonical_reach (level_2 k))|eapply C]; eauto.
Qed.

Theorem is_soergel_iff k A N : is_soergel k A N <-> alcove k A /\ canonical (level k) A N.
Proof. apply (self_dual_on_alcoves Plus). Qed.

Lemma reach_bruhat k A x y : (1 <= k)%nat ->
  reach (Z.of_nat k) x y -> bruhat_below k A x -> bruhat_below k A y.
Proof.
  intros Hk. induction 1 as [|a b r q Hr L C|]; eauto using below_permuted. intros H.
  apply congruent_multiple in C as [n ->]; [|lia].
  replace (a + r) with (a + n * Z.of_nat k + r - n * Z.of_nat k) by lia.
  apply below_reflected; [|lia]. eapply below_permuted, perm_swap. easy.
Qed.

Theorem is_soergel_exists_unique k A : alcove k A ->
  exists N, is_soergel k A N /\ (forall N', is_soergel k A N' -> N' == N) /\
    supported (fun B => alcove k B /\ bruhat_below k A B /\ B <> A) (N ++ times (-1) 0 (basis A)).
Proof.
  intros H. destruct (canonical_exists Plus (level_2 k) A) as [N C]; [apply H|]. exists N.
  split; [now apply is_soergel_iff|]. split.
  - intros N' [_ C']%is_soergel_iff. eapply (canonical_unique (level_2 k)); eauto.
  - intros B e (_ & D & R & L)%(canonical_lower (level_2 k) A N C).
    pose proof (reach_alcove k A B H R D) as HB. split; [easy|]. split; [|intros ->; lia].
    destruct (le_lt_dec k 1) as [Hk|Hk].
    + rewrite (alcove_short k A), (alcove_short k B) by (easy || apply H || apply HB). constructor.
    + rewrite level_k in R by easy. apply (reach_bruhat k A A); [lia|easy|constructor].
Qed.
