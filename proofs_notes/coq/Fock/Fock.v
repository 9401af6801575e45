(** * The bar and the canonical basis of F_k

    The results on wedges, carried over to diagrams. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Straightening Bar Canonical Growth.
From GoodmanWenzl Require Import Diagrams Nodes.

Lemma bar_is_iff k l V W : 2 <= l ->
  bar_is k l V W <-> in_F k V /\ in_F k W /\ reversed l (on_wedges k V) ~[l] on_wedges k W.
Proof.
  intros Hl. split; intros (HV & HW & H); do 2 (split; [easy|]);
    auto using rewrites_same_wedge, same_wedge_rewrites, on_wedges_decreasing.
Qed.

Lemma bar_is_equal k l V V' W W' :
  2 <= l -> V == V' -> W == W' -> bar_is k l V W -> bar_is k l V' W'.
Proof. intros Hl EV EW. now rewrite !bar_is_iff, EV, EW. Qed.

Theorem bar_exists_unique k l V : 2 <= l -> in_F k V ->
  exists W, bar_is k l V W /\ (forall W', bar_is k l V W' -> W' == W) /\
    forall U, rewrites l (reversed l (on_wedges k V)) U -> supported decreasing U ->
              U == on_wedges k W.
Proof.
  intros Hl HV. destruct (wedges_of_diagrams k (bar l (on_wedges k V))) as [HW E].
  { intros z e H. destruct (bar_term Hl _ _ _ H) as (x & n & Hx%(on_wedges_points k V HV) & R).
    eapply reach_point, (bar_decreasing Hl), H; eauto. }
  set (W := on_diagrams _) in *. exists W.
  assert (U : forall U, rewrites l (reversed l (on_wedges k V)) U -> supported decreasing U ->
                        U == on_wedges k W).
  { intros U R D. rewrite E. symmetry. now apply (bar_unique Hl), rewrites_same_wedge. }
  split; [|split; [|easy]].
  - apply bar_is_iff; [easy|]. repeat (split; [easy|]). now rewrite E, bar_same_wedge.
  - intros W' (_ & HW' & R). apply (on_wedges_injective k); auto using on_wedges_decreasing.
Qed.

Theorem bar_is_symmetric k l V W : 2 <= l -> bar_is k l V W -> bar_is k l W V.
Proof.
  intros Hl. rewrite !bar_is_iff by easy. intros (HV & HW & H). repeat (split; [easy|]).
  now rewrite <- H, reversed_twice.
Qed.

Theorem bar_is_f k l r m V W :
  2 <= l -> 0 <= r < l -> bar_is k l V W -> bar_is k l (f k l r m V) (f k l r m W).
Proof.
  intros Hl Hr. rewrite !bar_is_iff by easy. intros (HV & HW & H).
  destruct (f_on_wedges k l r m V Hl Hr HV) as [? ->], (f_on_wedges k l r m W Hl Hr HW) as [? ->].
  auto using grow_bar.
Qed.

Lemma on_wedges_times k c e V : on_wedges k (times c e V) = times c e (on_wedges k V).
Proof. unfold on_wedges, rename, times. rewrite !map_map. apply map_ext. now intros []. Qed.

Theorem bar_is_antilinear k l c e V V' W W' : 2 <= l -> bar_is k l V V' -> bar_is k l W W' ->
  bar_is k l (times c e V ++ W) (times c (- e) V' ++ W').
Proof.
  intros Hl. rewrite !bar_is_iff by easy. intros (? & ? & HV) (? & ? & HW).
  unfold in_F in *. repeat (split; [auto with supported|]).
  assert (A : forall V W, on_wedges k (V ++ W) = on_wedges k V ++ on_wedges k W) by apply map_app.
  now rewrite !A, !on_wedges_times, reversed_app, reversed_times, HV, HW.
Qed.

(** ** The two canonical bases *)

Definition is_canonical_for (b : kind) (k : nat) (l : Z) (mu : list Z) (V : vector) :=
  G1_for b mu V /\ G2 k l V.

Lemma is_canonical_fits b k l mu V : is_canonical_for b k l mu V -> fits k mu.
Proof. intros [G%G1_leading [H _]]. exact (H _ _ G). Qed.

Lemma is_canonical_iff b k l mu V : 2 <= l ->
  is_canonical_for b k l mu V <->
  fits k mu /\ in_F k V /\ canonical_for b l (plus_rho k mu) (on_wedges k V).
Proof.
  intros Hl. split.
  - intros C. split; [eapply is_canonical_fits, C|].
    destruct C as [G (HV & _ & H)%bar_is_iff]; auto.
    split; [easy|]. split; [now apply G1_rename|split; auto using on_wedges_decreasing].
  - intros (Hmu & HV & G & _ & H). split; [|now apply bar_is_iff].
    rewrite <- (diagrams_of_wedges k V HV), <- (minus_plus_rho k mu Hmu). now apply G1_rename.
Qed.

Lemma is_canonical_equal b k l mu V W :
  2 <= l -> V == W -> is_canonical_for b k l mu V -> is_canonical_for b k l mu W.
Proof. intros Hl E [G S]. split; [now rewrite <- E|now apply (bar_is_equal k l V W V W)]. Qed.

Lemma canonical_points {b} k l x U :
  2 <= l -> point k x -> canonical_for b l x U -> supported (point k) U.
Proof.
  intros Hl P C y e H. apply (reach_point l k x y P); [eapply canonical_reach|eapply C]; eauto.
Qed.

Lemma canonical_on_diagrams b k l mu U : 2 <= l -> fits k mu ->
  canonical_for b l (plus_rho k mu) U ->
  is_canonical_for b k l mu (on_diagrams U) /\ on_wedges k (on_diagrams U) == U.
Proof.
  intros Hl Hmu C. destruct (wedges_of_diagrams k U) as [HV E].
  { eapply canonical_points, C; [easy|]. apply plus_rho_point, Hmu. }
  split; [|easy]. apply is_canonical_iff; [easy|]. repeat (split; [easy|]).
  now apply (canonical_equal l _ U).
Qed.

Theorem is_canonical_unique b k l mu V W :
  2 <= l -> is_canonical_for b k l mu V -> is_canonical_for b k l mu W -> V == W.
Proof.
  intros Hl. rewrite !is_canonical_iff by easy. intros (_ & HV & CV) (_ & HW & CW).
  apply (on_wedges_injective k); auto. eapply canonical_unique; eauto.
Qed.

Theorem is_canonical_exists_unique b k l mu : 2 <= l -> fits k mu ->
  exists V, is_canonical_for b k l mu V /\ forall W, is_canonical_for b k l mu W -> W == V.
Proof.
  intros Hl Hmu. destruct (canonical_exists b Hl (plus_rho k mu)) as [U C].
  { apply plus_rho_decreasing, Hmu. }
  apply canonical_on_diagrams in C as [C _]; eauto using is_canonical_unique.
Qed.

Lemma is_canonical_reach b k l mu V : 2 <= l -> is_canonical_for b k l mu V ->
  supported (fun lam => fits k lam /\ reach l (plus_rho k mu) (plus_rho k lam)) V.
Proof.
  intros Hl (Hmu & HV & C)%is_canonical_iff lam e H; [|easy]. pose proof (HV lam e H).
  split; [easy|]. apply (canonical_reach Hl _ _ C _ e). now rewrite coefficient_on_wedges.
Qed.

Lemma is_canonical_size b k l mu V : 2 <= l -> is_canonical_for b k l mu V ->
  supported (fun lam => fits k lam /\ sum lam = sum mu) V.
Proof.
  intros Hl C lam e [H R%reach_sum]%(is_canonical_reach b k l mu V Hl C). split; [easy|].
  apply is_canonical_fits in C. rewrite (sum_plus_rho k lam), (sum_plus_rho k mu) in R by easy. lia.
Qed.

(** G̃(∅) = ∅, since no other diagram has its size. *)
Lemma empty_canonical k l : 2 <= l -> is_canonical k l [] (basis []).
Proof.
  intros Hl. destruct (is_canonical_exists_unique Plus k l [] Hl (fits_nil k)) as (V & C & _).
  apply (is_canonical_equal Plus k l [] V); auto. intros lam e. apply Zminus_eq.
  destruct (Z.eq_dec (coefficient V lam e - coefficient (basis []) lam e) 0) as [|N]; [easy|].
  assert (lam = []) as ->.
  { destruct (Z.eq_dec (coefficient V lam e) 0) as
      [E|[[D%diagram_length _] S]%(is_canonical_size Plus k l [] V)];
      auto; [apply (basis_term [] lam e); lia|destruct lam; cbn [length sum fold_right] in *;
        easy || lia]. }
  apply is_canonical_iff in C as (H & HV & C); [|easy].
  destruct (canonical_lower Hl _ _ C (plus_rho k []) e) as (_ & _ & _ & L); [|lia].
  change (basis (plus_rho k [])) with (on_wedges k (basis [])).
  rewrite coefficient_minus, !coefficient_on_wedges; auto. now apply supported_basis.
Qed.

(** ** The paper's definition *)

Theorem built_self_dual k l V : 2 <= l -> built k l V -> G2 k l V.
Proof.
  intros Hl. unfold G2.
  assert (Z : bar_is k l [] []).
  { do 2 (split; [apply supported_nil|]). now apply by_collecting. }
  assert (T : forall c e V, bar_is k l V V -> bar_is k l (times c e V) (times c (- e) V)).
  { intros c e U H. rewrite <- (app_nil_r (times c e U)), <- (app_nil_r (times c (- e) U)).
    now apply bar_is_antilinear. }
  induction 1 as [|r m V Hr _ IH|V W _ IV _ IW|c V _ IH|e V _ IH|V W E _ IH].
  - now apply empty_canonical.
  - now apply bar_is_f.
  - eapply bar_is_equal, (bar_is_antilinear k l 1 0 V V W W); auto; intros x e;
      rewrite !coefficient_app, coefficient_times, Z.sub_0_r; lia.
  - now apply (T c 0).
  - eapply bar_is_equal, (bar_is_antilinear k l 1 e V V), (T 1 (- e) V); try easy.
    intros x n. rewrite !coefficient_app, Z.opp_involutive. lia.
  - now apply (bar_is_equal k l V W V W).
Qed.

Theorem built_canonical k l mu V : 2 <= l -> built k l V -> G1 mu V -> is_canonical k l mu V.
Proof. split; auto using built_self_dual. Qed.
