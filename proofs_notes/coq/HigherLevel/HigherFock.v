(** * The bar and the canonical basis at higher level

    The results on wedges of beads, carried over to multipartitions. *)

From GoodmanWenzl Require Import Spec Vectors Reach Diagrams Rewriting Beads BeadOverlap BeadBar.
From GoodmanWenzl Require Import Triangular BeadRaising Multipartitions HigherNodes.

Lemma rename_app g V W : rename g (V ++ W) = rename g V ++ rename g W.
Proof. apply map_app. Qed.

Lemma rename_times g c e V : rename g (times c e V) = times c e (rename g V).
Proof. unfold rename, times. rewrite !map_map. apply map_ext. now intros []. Qed.

Lemma track_length n j x y :
  Permutation (labels n x) (labels n y) -> length (track n j x) = length (track n j y).
Proof.
  intros H%(count_permutation (fun c => c =? j)). unfold labels in H. rewrite !count_map in H.
  unfold track, positions. rewrite !length_map. now apply Nat2Z.inj.
Qed.

(** ∅, with n components. *)
Definition multi_empty (n : nat) : list Z := multi (map (fun _ => []) (seq 0 n)).

Section Space.
Context {l : Z} {ks : list nat} (Hl : 2 <= l) (Hks : ks <> []).

Notation n := (Z.of_nat (length ks)).
Notation rule := (bead_exchange l n).
Notation wedges := (rename (wedge_of ks)).
Notation in_space := (supported (multi_fits ks)).
Let Hn := some_component Hks.

Lemma wedges_decreasing V : in_space V -> supported decreasing (wedges V).
Proof. intros H. now apply (points_decreasing (ks := ks)), wedges_are_points. Qed.

Lemma higher_bar_iff V W : higher_bar_is l ks V W <->
  in_space V /\ in_space W /\ same_by rule (bead_reversed l n (wedges V)) (wedges W).
Proof.
  split; intros (HV & HW & H); do 2 (split; [easy|]).
  - now apply (rewrites_same_by (bead_inward Hl Hn)).
  - apply (same_by_rewrites (bead_confluent Hl Hn)); auto using wedges_decreasing.
Qed.

Lemma higher_bar_computed V W :
  higher_bar_is l ks V W <-> in_space V /\ in_space W /\ bead_bar l n (wedges V) == wedges W.
Proof.
  rewrite higher_bar_iff. split; intros (HV & HW & H); do 2 (split; [easy|]);
    apply (bead_bar_iff Hl Hn); auto using wedges_decreasing.
Qed.

Lemma higher_bar_equal V V' W W' :
  V == V' -> W == W' -> higher_bar_is l ks V W -> higher_bar_is l ks V' W'.
Proof. intros EV EW. now rewrite !higher_bar_iff, EV, EW. Qed.

Lemma bar_keeps_points V :
  supported (bead_point ks) V -> supported (bead_point ks) (bead_bar l n V).
Proof.
  intros H z e (x & d & (_ & N & L)%H & D & P & _ & _ & B & _)%(bead_bar_term Hl Hn).
  split; [easy|]. split; [now apply B, Forall_rev|]. intros c Hc. rewrite <- (L c Hc).
  apply track_length. rewrite <- P. symmetry. apply Permutation_map, Permutation_rev.
Qed.

Theorem higher_bar_exists_unique V : in_space V ->
  exists W, higher_bar_is l ks V W /\ (forall W', higher_bar_is l ks V W' -> W' == W) /\
    forall U, rewrites_by rule (bead_reversed l n (wedges V)) U -> supported decreasing U ->
              U == wedges W.
Proof.
  intros HV. destruct (wedges_of_multis Hks _ (bar_keeps_points _ (wedges_are_points Hks V HV)))
    as [HW E].
  set (W := rename (multi_of ks) _) in *. exists W. split; [now apply higher_bar_computed|]. split.
  - intros W' (_ & HW' & E')%higher_bar_computed. apply (wedges_injective Hks); try easy.
    now rewrite E.
  - intros U R%(rewrites_same_by (bead_inward Hl Hn)) D. rewrite E. symmetry.
    now apply (bead_bar_iff Hl Hn).
Qed.

Theorem higher_bar_symmetric V W : higher_bar_is l ks V W -> higher_bar_is l ks W V.
Proof.
  rewrite !higher_bar_iff. intros (HV & HW & H%(bead_reversed_same Hl Hn)).
  do 2 (split; [easy|]). now rewrite <- H, bead_reversed_twice.
Qed.

Theorem higher_bar_antilinear c e V V' W W' : higher_bar_is l ks V V' -> higher_bar_is l ks W W' ->
  higher_bar_is l ks (times c e V ++ W) (times c (- e) V' ++ W').
Proof.
  rewrite !higher_bar_iff. intros (? & ? & HV) (? & ? & HW). do 2 (split; [auto with supported|]).
  now rewrite !rename_app, !rename_times, bead_reversed_app, bead_reversed_times, HV, HW.
Qed.

Theorem higher_bar_f N s r m V W : spread l N s ks ->
  supported (fun lam => sum lam < N) V -> supported (fun lam => sum lam < N) W ->
  higher_bar_is l ks V W -> higher_bar_is l ks (higher_f l s r m V) (higher_f l s r m W).
Proof.
  rewrite !higher_bar_iff. intros S SV SW (HV & HW & H).
  destruct (higher_f_on_wedges l N s ks r m V) as [? EV],
    (higher_f_on_wedges l N s ks r m W) as [? EW]; try easy.
  do 2 (split; [easy|]). intros phi F.
  rewrite value_bead_reversed, EV, EW, <- H, value_bead_reversed;
    auto using bead_dual_form, bead_raised_form.
  apply value_ext. intros. now apply bead_raised_dual.
Qed.

(** ** The canonical basis *)

Lemma bead_bar_unitriangular : unitriangular (bead_point ks) (bead_bar l n).
Proof.
  split.
  - apply bar_keeps_points.
  - intros c. apply (bead_bar_antilinear Hl Hn c 0).
  - intros V H%points_decreasing. now apply bead_bar_twice.
  - intros V z e H. apply (bead_bar_leading Hl Hn). now intros x d [[] ?]%H.
Qed.

Theorem canonical_at_unique mu V W :
  is_canonical_at l ks mu V -> is_canonical_at l ks mu W -> V == W.
Proof.
  intros [GV (HV & _ & BV)%higher_bar_computed] [GW (HW & _ & BW)%higher_bar_computed].
  apply (wedges_injective Hks), (fixed_unique bead_bar_unitriangular (wedge_of ks mu));
    auto using wedges_are_points; now apply (G1_rename Plus).
Qed.

Lemma canonical_at_equal mu V W : V == W -> is_canonical_at l ks mu V -> is_canonical_at l ks mu W.
Proof.
  intros E [G S]. split; [|now apply (higher_bar_equal V W V W)]. intros x e. rewrite <- E. apply G.
Qed.

Theorem canonical_at_exists_unique mu : multi_fits ks mu ->
  exists V, is_canonical_at l ks mu V /\ forall W, is_canonical_at l ks mu W -> W == V.
Proof.
  intros F. destruct (fixed_exists bead_bar_unitriangular _ (wedge_point Hks mu F))
    as (U & P & G & B).
  destruct (wedges_of_multis Hks U P) as [HV E]. exists (rename (multi_of ks) U).
  enough (is_canonical_at l ks mu (rename (multi_of ks) U)) by eauto using canonical_at_unique.
  split.
  - rewrite <- (multi_of_wedge Hks mu F). now apply (G1_rename Plus).
  - apply higher_bar_iff. do 2 (split; [easy|]). rewrite E.
    apply (bead_bar_iff Hl Hn); eauto using points_decreasing.
Qed.

(** ∅ is self-dual, since its wedge has the least norm. *)
Lemma empty_self_dual :
  higher_bar_is l ks (basis (multi_empty (length ks))) (basis (multi_empty (length ks))).
Proof.
  destruct (from_components ks (fun _ => [])) as [F C]; [intros; apply fits_nil|].
  fold (multi_empty (length ks)) in *. set (empty := multi_empty _) in *.
  apply higher_bar_computed. do 2 (split; [now apply supported_basis|]).
  change (wedges (basis empty)) with (basis (wedge_of ks empty)).
  pose proof (supported_basis _ _ (wedge_point Hks empty F)) as P.
  assert (K : forall z e, bead_point ks z ->
    coefficient (bead_bar l n (basis (wedge_of ks empty))) z e =
      coefficient (basis (wedge_of ks empty)) z e).
  { intros z e [Fz <-]%(wedge_of_multi Hks). rewrite (bead_bar_leading Hl Hn).
    { rewrite !coefficient_basis. delta_all; congruence || lia. }
    apply supported_basis. split; [now apply wedge_decreasing|]. unfold norm, wedge_of.
    rewrite !(total_permutation _ _ _ (sort_down_permutation _)).
    assert (L : forall p,
      In p (all_rows ks) -> 0 <= bead_of ks empty p <= bead_of ks (multi_of ks z) p).
    { intros [c i] H. split; [now apply bead_nonnegative|]. apply in_all_rows in H as [Hc _].
      pose proof (part_decreases i _ (proj1 (component_fits _ _ c Fz Hc))). cbn [bead_of].
      rewrite C by easy. unfold bead, entry. replace (part [] i) with 0 by now destruct i. nia. }
    induction (all_rows ks) as [|p R IH]; [easy|]. cbn [map]. rewrite !total_cons.
    apply Z.add_le_mono; [apply Z.square_le_mono_nonneg; apply L|apply IH]; auto with datatypes. }
  intros z e. pose proof (supported_minus _ _ _ (bar_keeps_points _ P) P z e) as H.
  rewrite coefficient_minus in H. apply Z.eq_dne. intros N. apply N, K, H. lia.
Qed.

End Space.

(** ** Spreads *)

Lemma spread_nonempty l N s ks : spread l N s ks -> s <> [] -> ks <> [].
Proof. intros [L _] H ->. now destruct s. Qed.

Lemma spread_fewer l M N s ks : M <= N -> spread l N s ks -> spread l M s ks.
Proof.
  intros H [L S]. split; [easy|]. intros c (C & ? & G)%S. repeat split; [easy|lia|].
  intros d Hd%G. lia.
Qed.

(** The least spread with k_c ≡ s_c + t. *)
Fixpoint spread_from (l N t : Z) (s : list Z) : list nat :=
  match s with
  | [] => []
  | a :: rest =>
      let later := spread_from l N t rest in
      let low := Z.max N (Z.of_nat (hd O later) + Z.max 0 (N - 1)) in
      Z.to_nat (low + (a + t - low) mod l) :: later
  end.
Definition least_spread (l N : Z) (s : list Z) : list nat := spread_from l N (N - last s 0) s.

Theorem least_spread_spreads l N s : 2 <= l -> spread l N s (least_spread l N s).
Proof.
  intros Hl. unfold least_spread. generalize (N - last s 0). intros t.
  enough (H : let k c := Z.of_nat (nth c (spread_from l N t s) O) in
    length (spread_from l N t s) = length s /\ forall c, (c < length s)%nat ->
    (k c - nth c s 0) mod l = t mod l /\ N <= k c <= k O /\
    forall d, (c < d < length s)%nat -> k d + N - 1 <= k c).
  { destruct H as [L H]. split; [easy|]. intros c Hc. unfold congruent.
    destruct (H c Hc) as (-> & ? & ?), (H O) as [-> _]; [lia|]. now rewrite Z.eqb_refl. }
  induction s as [|a s [L IH]]; [easy|]. cbn [spread_from length]. split; [lia|].
  set (later := spread_from l N t s) in *.
  replace (hd O later) with (nth O later O) by now destruct later.
  set (low := Z.max N _). pose proof (Z.mod_pos_bound (a + t - low) l).
  intros [|c] Hc; cbn [nth]; rewrite Z2Nat.id by lia.
  - split; [|split; [lia|]].
    + rewrite Z.add_sub_swap, Zplus_mod_idemp_r. f_equal. lia.
    + intros [|d] Hd; [lia|]. destruct (IH d) as (_ & ? & _); lia.
  - destruct (IH c) as (? & ? & G); [lia|]. split; [easy|]. split; [lia|].
    intros [|d] Hd; [lia|]. apply G. lia.
Qed.

Theorem higher_canonical_unique l s mu V W : 2 <= l -> s <> [] ->
  is_higher_canonical l s mu V -> is_higher_canonical l s mu W -> V == W.
Proof.
  intros Hl Hs HV HW. pose proof (least_spread_spreads l (sum mu) s Hl) as S.
  apply (canonical_at_unique Hl (spread_nonempty _ _ _ _ S Hs) mu); auto.
Qed.
