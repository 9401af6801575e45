(** * A unitriangular involution has a canonical basis

    The argument of [Canonical.v], for any such involution B on the span of a set D of tuples. *)

From GoodmanWenzl Require Import Spec Vectors Reach Canonical.

Record unitriangular (D : list Z -> Prop) (B : vector -> vector) : Prop := {
  stays : forall V, supported D V -> supported D (B V);
  additive : forall c V W, B (V ++ times c 0 W) == B V ++ times c 0 (B W);
  involutive : forall V, supported D V -> B (B V) == V;
  on_top : forall V z e, supported (fun x => D x /\ norm x <= norm z) V ->
    coefficient (B V) z e = coefficient V z (- e) }.

Lemma nothing_below_0 V : supported (fun x => norm x < 0) V -> V == [].
Proof.
  intros H x e. specialize (H x e). pose proof (norm_nonnegative x). cbn [coefficient] in *. lia.
Qed.

Section Triangular.
Context {D : list Z -> Prop} {B : vector -> vector} (U : unitriangular D B).

Lemma coefficient_difference V W z e :
  coefficient (B (minus V W)) z e = coefficient (B V) z e - coefficient (B W) z e.
Proof. rewrite <- coefficient_minus. apply U. Qed.

(** The top coefficients of V − W would be self-dual and in vZ[v]. *)
Theorem fixed_unique x V W : supported D V -> supported D W ->
  G1 x V -> G1 x W -> B V == V -> B W == W -> V == W.
Proof.
  intros DV DW GV GW BV BW y e. apply Zminus_eq. rewrite <- coefficient_minus.
  destruct (norm_bounded (minus V W)) as [n H]. induction n as [|n IH];
    [now apply nothing_below_0|].
  apply IH. intros z d Hz. apply Z.nle_gt. intros N. apply Hz.
  generalize (on_top _ _ U (minus V W) z d) (GV z d) (GW z d) (GV z (- d)) (GW z (- d)).
  rewrite coefficient_difference, BV, BW, !coefficient_minus. intros T. lapply T; [lia|].
  intros w m Hw. split; [exact (supported_minus D V W DV DW w m Hw)|]. apply H in Hw. lia.
Qed.

(** The top layer of B V − V is antisymmetric in v, so adding its positive half removes it. *)
Theorem fixed_exists x : D x -> exists V, supported D V /\ G1 x V /\ B V == V.
Proof.
  intros Dx%supported_basis. assert (G : G1 x (basis x)) by easy. revert Dx G.
  generalize (basis x) at 1 2. intros V. destruct (norm_bounded (minus (B V) V)) as [n H].
  revert V H. induction n as [|n IH]; intros V H DV G.
  { exists V. do 2 (split; [easy|]). intros y e. apply Zminus_eq. rewrite <- coefficient_minus.
    now apply nothing_below_0. }
  set (E := minus (B V) V) in *.
  assert (DE : supported D E) by (apply supported_minus; [now apply U|easy]).
  set (P := times (-1) 0 (select (fun e _ => 0 <? e) E)).
  assert (CP : forall z e, coefficient P z e = if 0 <? e then - coefficient E z e else 0).
  { intros. unfold P. rewrite coefficient_times, coefficient_select, Z.sub_0_r. now compare_all. }
  apply (IH (minus V P)).
  - intros z e Hz. apply Z.nle_gt. intros N. apply Hz.
    assert (T : supported (fun y => D y /\ norm y <= norm z) E).
    { intros y d Hy. split; [eauto|]. apply H in Hy. lia. }
    assert (A : coefficient E z (- e) = - coefficient E z e).
    { rewrite <- (on_top _ _ U) by easy. unfold E.
      rewrite coefficient_difference, (involutive _ _ U V DV), coefficient_minus. lia. }
    rewrite !coefficient_minus, coefficient_difference, (on_top _ _ U P), !CP
      by (unfold P; auto with supported).
    pose proof (coefficient_minus (B V) V z e) as C. fold E in C. compare_all; try lia.
    assert (e = 0) as -> by lia. cbn [Z.opp] in A. lia.
  - unfold P. auto with supported.
  - intros z e He. rewrite coefficient_minus, CP, G by easy. compare_all. lia.
Qed.

End Triangular.
