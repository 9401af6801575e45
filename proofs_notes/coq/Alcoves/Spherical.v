(** * The second basis is Soergel's spherical basis

    With −1/v for v, the action of C_s on M is that on N less v + 1/v, which is self-dual. So that
    substitution takes the involution of M to that of N, which is the bar of the wedges. *)

From GoodmanWenzl Require Import Spec Vectors Relations Bar Canonical Relabel Diagrams Fock Orbits.
From GoodmanWenzl Require Import Alcoves Soergel Comparison.

(** ** Substituting −1/v for v *)

Definition parity (e : Z) : Z := if Z.even e then 1 else -1.

Lemma parity_cases e : parity e = 1 \/ parity e = -1.
Proof. unfold parity. destruct (Z.even e); auto. Qed.

Lemma parity_opp e : parity (- e) = parity e.
Proof. unfold parity. now rewrite Z.even_opp. Qed.

Lemma parity_add e n : parity (e + n) = parity e * parity n.
Proof. unfold parity. rewrite Z.even_add. now destruct (Z.even e), (Z.even n). Qed.

Lemma value_twist phi V : value phi (twist V) = value (fun e x => parity e * phi (- e) x) V.
Proof. unfold twist, parity. induction V as [|[c e x] V IH]; cbn [value map]; lia. Qed.
#[local] Hint Rewrite value_twist : value.

Lemma coefficient_twist V x e : coefficient (twist V) x e = parity e * coefficient V x (- e).
Proof.
  rewrite !coefficient_value, value_twist, <- value_mul. apply value_ext. intros n y.
  delta_all; subst; rewrite ?parity_opp; congruence || lia.
Qed.

#[local] Instance twist_proper : Proper (equal ==> equal) twist.
Proof. intros V W H x e. now rewrite !coefficient_twist, H. Qed.

Lemma twist_twice V : twist (twist V) == V.
Proof.
  intros x e. rewrite !coefficient_twist, parity_opp, Z.opp_involutive.
  destruct (parity_cases e) as [-> | ->]; lia.
Qed.

Lemma twist_sum c e V W :
  twist (times c e V ++ W) == times (parity e * c) (- e) (twist V) ++ twist W.
Proof.
  intros x n. rewrite coefficient_twist, !coefficient_app, !coefficient_times, !coefficient_twist.
  replace (- (n - - e)) with (- n - e) by lia. rewrite Z.sub_opp_r, parity_add.
  destruct (parity_cases e) as [-> | ->]; lia.
Qed.

Lemma G1_twist x V : G1 x V <-> G1_minus x (twist V).
Proof.
  assert (B : forall y e, coefficient (basis x) y e = parity e * coefficient (basis x) y (- e))
    by (intros; now rewrite <- coefficient_twist).
  split; intros H y e He.
  - rewrite coefficient_twist, H, <- B; lia.
  - rewrite <- (twist_twice V), coefficient_twist, H, <- B; lia.
Qed.

(** ** The two modules *)

(** W − (v + 1/v)·V. *)
Definition less_both (V W : vector) : vector := times (-1) 1 V ++ times (-1) (-1) V ++ W.

Lemma twist_M_times_C k s V :
  twist (M_times_C k s V) == less_both (twist V) (times_C k s (twist V)).
Proof.
  apply value_equal. intros phi. unfold less_both, M_times_C, times_C. autorewrite with value.
  rewrite <- !value_mul, <- !value_add. apply value_ext. intros e A. cbv zeta.
  destruct (in_chamber _); [destruct (lex_less _ _)|]; cbn [value]; rewrite !parity_add;
    change (parity 0) with 1; change (parity 1) with (-1); change (parity (-1)) with (-1);
    lia_on2 phi.
Qed.

Lemma twist_times_C k s V : twist (times_C k s V) == less_both (twist V) (M_times_C k s (twist V)).
Proof.
  apply value_equal. intros phi. unfold less_both, M_times_C, times_C. autorewrite with value.
  rewrite <- !value_mul, <- !value_add. apply value_ext. intros e A. cbv zeta.
  destruct (in_chamber _); [destruct (lex_less _ _)|]; cbn [value]; rewrite ?parity_add;
    change (parity 0) with 1; change (parity 1) with (-1); change (parity (-1)) with (-1);
    lia_on2 phi.
Qed.

Lemma less_both_mirrored V W : times (-1) (-1) V ++ times (-1) 1 V ++ W == less_both V W.
Proof. intros x e. unfold less_both. rewrite !coefficient_app. lia. Qed.

Lemma M_bar_twisted k V W : M_bar_is k V W -> N_bar_is k (twist V) (twist W).
Proof.
  induction 1 as [|s V W Hk Hs _ IH|c e V V' W W' _ IV _ IW|V V' W W' EV EW _ IH].
  - apply N_bar_lowest.
  - eapply N_bar_equal;
      [now rewrite twist_M_times_C|rewrite twist_M_times_C; apply less_both_mirrored|].
    now apply (N_bar_antilinear k (-1) 1), (N_bar_antilinear k (-1) (-1)), N_bar_C.
  - eapply N_bar_equal; [symmetry; apply twist_sum..|]. rewrite parity_opp.
    now apply N_bar_antilinear.
  - revert IH. apply N_bar_equal; now apply twist_proper.
Qed.

Lemma N_bar_twisted k V W : N_bar_is k V W -> M_bar_is k (twist V) (twist W).
Proof.
  induction 1 as [|s V W Hk Hs _ IH|c e V V' W W' _ IV _ IW|V V' W W' EV EW _ IH].
  - apply M_bar_lowest.
  - eapply M_bar_equal;
      [now rewrite twist_times_C|rewrite twist_times_C; apply less_both_mirrored|].
    now apply (M_bar_antilinear k (-1) 1), (M_bar_antilinear k (-1) (-1)), M_bar_C.
  - eapply M_bar_equal; [symmetry; apply twist_sum..|]. rewrite parity_opp.
    now apply M_bar_antilinear.
  - revert IH. apply M_bar_equal; now apply twist_proper.
Qed.

Lemma M_bar_iff k V W : M_bar_is k V W <-> N_bar_is k (twist V) (twist W).
Proof.
  split; [apply M_bar_twisted|]. intros H%N_bar_twisted. revert H.
  apply M_bar_equal; apply twist_twice.
Qed.

(** ** The spherical elements *)

Lemma is_spherical_iff k A M :
  is_spherical k A M <-> alcove k A /\ canonical_for Minus (level k) A (twist M).
Proof.
  unfold is_spherical. rewrite M_bar_iff, G1_twist. apply (self_dual_on_alcoves Minus).
Qed.

Theorem is_spherical_exists_unique k A : alcove k A ->
  exists M, is_spherical k A M /\ forall M', is_spherical k A M' -> M' == M.
Proof.
  intros H. destruct (canonical_exists Minus (level_2 k) A) as [V C]; [apply H|]. exists (twist V).
  split.
  - apply is_spherical_iff. split; [easy|]. revert C. apply canonical_equal.
    now rewrite twist_twice.
  - intros M [_ C']%is_spherical_iff.
    now rewrite (canonical_unique (level_2 k) _ _ _ C C'), twist_twice.
Qed.

Theorem d_equals_m k l mu V M : 2 <= l -> NoDup (map (fun a => a mod l) (plus_rho k mu)) ->
  is_minus k l mu V -> is_spherical k (a_plus l (plus_rho k mu)) M ->
  forall lam e, fits k lam ->
    coefficient V lam e = if same_orbit l (plus_rho k lam) (plus_rho k mu)
                          then coefficient (twist M) (a_plus l (plus_rho k lam)) e else 0.
Proof.
  intros Hl G%generic_NoDup CV [_ CM]%is_spherical_iff.
  apply (on_the_orbit Minus k l mu V (fun y => coefficient (twist M) (a_plus l y))); try easy.
  intros U y e CU _ O. apply (generic_coefficients (b := Minus) l (plus_rho k mu)); try easy.
  now rewrite plus_rho_length.
Qed.
