(** * The canonical basis of the wedges exists and is unique

    Both follow from [bar_leading], one value of the norm at a time, from the top down. The argument
    is the same for the two bases. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar.

Definition canonical_for (b : kind) (l : Z) (x : list Z) (V : vector) :=
  G1_for b x V /\ self_dual l V.
Notation canonical := (canonical_for Plus).

Lemma canonical_equal {b} l x V W : V == W -> canonical_for b l x V -> canonical_for b l x W.
Proof. intros E [G S]. split; [now rewrite <- E|eauto using self_dual_equal]. Qed.

Lemma canonical_decreasing {b} l x V : canonical_for b l x V -> decreasing x.
Proof. intros [G%G1_leading [D _]]. eauto. Qed.

Lemma norm_bounded V : exists n : nat, supported (fun x => norm x < Z.of_nat n) V.
Proof.
  induction V as [|[c e x] V [n IH]]; [exists O; apply supported_nil|].
  exists (S (n + Z.to_nat (norm x))). apply (supported_app _ [_]).
  - apply supported_in. intros ? ? ? [[= _ _ <-]|[]]. lia.
  - intros y m H%IH. lia.
Qed.

Section Canonical.
Context {b : kind} {l : Z} (Hl : 2 <= l).

(** A self-dual vector in vL is 0: its top coefficients would be self-dual and in vZ[v].
    Here and below, read 1/v for v if b is [Minus]. *)
Lemma self_dual_in_vL V : self_dual l V -> every (fun e _ => 0 < signed b e) V -> V == [].
Proof.
  intros [D S] P. apply (bar_unique Hl) in S; [|easy].
  destruct (norm_bounded V) as [n H]. induction n as [|n IH].
  - intros x e. specialize (H x e). pose proof (norm_nonnegative x). cbn [coefficient] in *. lia.
  - apply IH. intros z e Hz. apply Z.nle_gt. intros N.
    assert (Hz' := Hz). rewrite <- S, (bar_leading Hl) in Hz'.
    + apply P in Hz, Hz'. rewrite signed_opp in Hz'. lia.
    + intros x m Hx. split; [eauto|]. apply H in Hx. lia.
Qed.

Theorem canonical_unique x V W : canonical_for b l x V -> canonical_for b l x W -> V == W.
Proof.
  intros [GV SV] [GW SW] y e. rewrite G1_iff in GV, GW.
  apply Zminus_eq. rewrite <- coefficient_minus.
  apply self_dual_in_vL; [now apply self_dual_app, self_dual_integer|].
  intros z n. rewrite coefficient_minus. specialize (GV z n). specialize (GW z n). lia.
Qed.

(** The wedges that may occur in the canonical vector of x, besides x. *)
Definition lower (x y : list Z) := decreasing y /\ reach l x y /\ norm y < norm x.

Definition defect (V : vector) := minus (bar l V) V.

Lemma defect_decreasing V : supported decreasing V -> supported decreasing (defect V).
Proof. intros. apply supported_minus; auto using bar_decreasing. Qed.

Lemma bar_defect V : supported decreasing V -> bar l (defect V) == times (-1) 0 (defect V).
Proof.
  intros D. apply (bar_unique Hl); [now apply supported_times, defect_decreasing|].
  unfold defect, minus at 1. rewrite reversed_app, reversed_times.
  rewrite (bar_same_wedge Hl) at 1. rewrite reversed_twice, <- (bar_same_wedge Hl).
  intros phi _. rewrite value_app, !value_times, value_minus.
  change (fun n => phi (- 0 + n)) with phi. change (fun n => phi (0 + n)) with phi. lia.
Qed.

Lemma coefficient_defect_app V W z e :
  coefficient (defect (V ++ W)) z e = coefficient (defect V) z e + coefficient (defect W) z e.
Proof.
  unfold defect. rewrite !coefficient_minus, !coefficient_bar, value_app, coefficient_app. lia.
Qed.

Lemma defect_term V z e : coefficient (defect V) z e <> 0 ->
  exists x n, coefficient V x n <> 0 /\ reach l x z.
Proof.
  intros [H|H%times_term]%app_term; [eapply (bar_term Hl), H|eauto using reach_refl].
Qed.

(** A defect below the norm n can be cancelled by lower terms in vL. The top layer of the defect
    is antisymmetric in v, so adding its positive half removes that layer. *)
Lemma correct_defect x (n : nat) : forall V, supported decreasing V ->
  supported (fun y => lower x y /\ norm y < Z.of_nat n) (defect V) ->
  exists P, every (fun e y => 0 < signed b e /\ lower x y) P /\ defect (V ++ P) == [].
Proof.
  induction n as [|n IH]; intros V D H.
  { exists []. split; [now intros y e|]. rewrite app_nil_r. intros y e.
    specialize (H y e). pose proof (norm_nonnegative y). cbn [coefficient] in *.
    destruct (Z.eq_dec (coefficient (defect V) y e) 0) as [|[_ N]%H]; lia. }
  set (P := select (fun e y => (0 <? signed b e) && (norm y =? Z.of_nat n)) (defect V)).
  assert (HP : every (fun e y => 0 < signed b e /\ lower x y /\ norm y = Z.of_nat n) P).
  { intros y e. unfold P. rewrite coefficient_select. compare_all; try easy. now intros [? _]%H. }
  assert (DP : supported decreasing P) by now apply supported_select, defect_decreasing.
  destruct (IH (V ++ P)) as (Q & HQ & E); auto with supported.
  - intros z e Hz. assert (L : lower x z).
    { rewrite coefficient_defect_app, <- coefficient_app in Hz.
      apply app_term in Hz as [Hz|Hz]; [now apply H in Hz|].
      split; [exact (defect_decreasing P DP z e Hz)|].
      apply defect_term in Hz as (y & m & (_ & (_ & R & N) & _)%HP & R').
      split; [eauto using reach_trans|]. apply reach_norm in R'. lia. }
    split; [easy|]. apply Z.nle_gt. intros N. apply Hz. rewrite coefficient_defect_app.
    assert (A : forall m, coefficient (defect V) z (- m) = - coefficient (defect V) z m).
    { intros m. rewrite <- (bar_leading Hl), bar_defect, coefficient_times, Z.sub_0_r; [lia|easy|].
      intros y d [[? _] ?]%H. split; [easy|lia]. }
    unfold defect at 2. rewrite coefficient_minus, (bar_leading Hl).
    2: { intros y d (_ & [? _] & ?)%HP. split; [easy|lia]. }
    unfold P. rewrite !coefficient_select, A, signed_opp. pose proof (A 0) as A0. cbn [Z.opp] in A0.
    destruct (Z.eq_dec (coefficient (defect V) z e) 0) as [->|[_ N']%H]; compare_all; cbn [andb];
      try lia. replace e with 0 by (destruct b; cbn [signed] in *; lia). lia.
  - exists (P ++ Q). rewrite app_assoc. split; [|easy].
    now intros y e [Hy%HP|Hy%HQ]%app_term.
Qed.

Lemma canonical_exists_lower x : decreasing x ->
  exists P, every (fun e y => 0 < signed b e /\ lower x y) P /\ canonical_for b l x (basis x ++ P).
Proof.
  intros D. destruct (correct_defect x (Z.to_nat (norm x)) (basis x)) as (P & HP & E).
  - auto with supported.
  - intros z e Hz. assert (N : norm z < norm x).
    { apply Z.nle_gt. intros N. apply Hz. unfold defect.
      rewrite coefficient_minus, (bar_leading Hl), !coefficient_basis by auto with supported.
      delta_all; congruence || lia. }
    repeat split; try lia; [eapply defect_decreasing, Hz; auto with supported|].
    now apply defect_term in Hz as (y & n & [-> _]%basis_term & R).
  - exists P. split; [easy|]. repeat split.
    + apply G1_iff. intros y e He. rewrite coefficient_app.
      destruct (Z.eq_dec (coefficient P y e) 0) as [|[? _]%HP]; lia.
    + apply supported_app; [auto with supported|]. now intros y e (_ & ? & _)%HP.
    + rewrite <- (bar_same_wedge Hl). apply equal_same_wedge. intros y e. apply Zminus_eq.
      rewrite <- coefficient_minus. apply E.
Qed.

(** The canonical vector of x is x, plus lower wedges with coefficients in vZ[v]. *)
Theorem canonical_lower x V :
  canonical_for b l x V -> every (fun e y => 0 < signed b e /\ lower x y) (minus V (basis x)).
Proof.
  intros C. destruct (canonical_exists_lower x) as (P & HP & C'); [eapply canonical_decreasing, C|].
  intros y e. rewrite coefficient_minus, (canonical_unique x _ _ C C'), coefficient_app.
  intros H. apply HP. lia.
Qed.

Lemma canonical_reach x V : canonical_for b l x V -> supported (reach l x) V.
Proof.
  intros C y e H. destruct (Z.eq_dec (coefficient (basis x) y e) 0) as [E|[-> _]%basis_term].
  - apply (canonical_lower x V C y e). rewrite coefficient_minus. lia.
  - apply reach_refl.
Qed.

End Canonical.

Theorem canonical_exists b {l} (Hl : 2 <= l) x : decreasing x -> exists V, canonical_for b l x V.
Proof. intros (P & _ & H)%(canonical_exists_lower (b := b) Hl). eauto. Qed.
