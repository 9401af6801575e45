(** * Diagrams as wedges

    λ ↦ λ + ρ is a bijection from the diagrams with at most k rows to the points: the decreasing
    tuples of k integers, none negative. *)

From GoodmanWenzl Require Import Spec Vectors Reach.

Definition point (k : nat) (x : list Z) := length x = k /\ decreasing x /\ Forall (Z.le 0) x.

Fixpoint parts (x : list Z) : list Z :=
  match x with [] => [] | a :: rest => a - Z.of_nat (length rest) :: parts rest end.
Definition minus_rho (x : list Z) : list Z := filter (Z.ltb 0) (parts x).
Definition on_diagrams : vector -> vector := rename minus_rho.

Lemma diagram_tail lam : diagram lam -> diagram (tl lam) /\ 0 <= hd 0 (tl lam) <= hd 0 lam.
Proof. destruct lam as [|a [|b lam]]; cbn; intuition lia. Qed.

Lemma fits_tail k lam : fits (S k) lam -> fits k (tl lam).
Proof. intros [D L]. split; [now apply diagram_tail|]. destruct lam; cbn in *; lia. Qed.

Lemma fits_nil k : fits k [].
Proof. split; cbn; [easy|lia]. Qed.

Lemma part_tail lam i : part (tl lam) i = part lam (S i).
Proof. now destruct lam, i. Qed.

Lemma part_head lam : part lam 0 = hd 0 lam.
Proof. now destruct lam. Qed.

Lemma part_decreases i : forall lam, diagram lam -> 0 <= part lam (S i) <= part lam i.
Proof.
  induction i as [|i IH]; intros lam [D H]%diagram_tail.
  - now rewrite <- part_tail, !part_head.
  - rewrite <- !(part_tail lam). auto.
Qed.

Lemma diagram_length lam : diagram lam -> Z.of_nat (length lam) <= sum lam.
Proof.
  induction lam as [|a lam IH]; [easy|]. rewrite sum_cons. cbn [length diagram]. intuition lia.
Qed.

Lemma plus_rho_length k : forall lam, length (plus_rho k lam) = k.
Proof. induction k; cbn [plus_rho length]; auto. Qed.

Lemma plus_rho_entries k : forall lam, plus_rho k lam = map (entry k lam) (seq 0 k).
Proof.
  induction k as [|k IH]; intros lam; [easy|]. cbn [plus_rho seq map].
  rewrite IH, <- seq_shift, map_map. unfold entry. f_equal; [rewrite part_head; lia|].
  apply map_ext. intros i. rewrite part_tail. lia.
Qed.

Lemma plus_rho_point k : forall lam, diagram lam -> point k (plus_rho k lam).
Proof.
  induction k as [|k IH]; intros lam D; [repeat constructor|].
  apply diagram_tail in D as [(L & D & N)%IH H]. cbn [plus_rho].
  split; [cbn [length]; lia|]. split; [|constructor; easy || lia].
  destruct k; [now cbn|]. cbn [plus_rho] in *. apply decreasing_cons. split; [lia|easy].
Qed.

Lemma plus_rho_decreasing k lam : diagram lam -> decreasing (plus_rho k lam).
Proof. intros D. now apply plus_rho_point. Qed.

Lemma minus_plus_rho k : forall lam, fits k lam -> minus_rho (plus_rho k lam) = lam.
Proof.
  unfold minus_rho. induction k as [|k IH]; intros lam H.
  { destruct lam, H; cbn in *; easy || lia. }
  cbn [plus_rho parts filter]. rewrite plus_rho_length, IH by now apply fits_tail.
  rewrite Z.add_simpl_r. destruct lam as [|a lam]; [easy|]. destruct H as [[H _] _].
  cbn [hd tl]. now compare_all.
Qed.

Lemma point_diagram k : forall x, point k x -> exists lam, fits k lam /\ x = plus_rho k lam.
Proof.
  induction k as [|k IH]; intros [|a x] (L & D & N); try easy.
  { exists []. now split; [apply fits_nil|]. }
  apply Forall_cons_iff in N as [Ha N]. destruct (IH x) as (lam & [Dl Ll] & ->).
  { repeat split; [cbn in L; lia|apply D|easy]. }
  assert (B : hd 0 lam + Z.of_nat k <= a).
  { destruct k; [destruct lam; cbn in *; lia|]. apply decreasing_cons in D. lia. }
  destruct (Z_lt_dec (Z.of_nat k) a).
  - exists (a - Z.of_nat k :: lam). cbn [plus_rho hd tl]. repeat split; cbn [length]; try lia; auto.
    f_equal. lia.
  - exists []. split; [apply fits_nil|].
    destruct lam; cbn [plus_rho hd tl diagram] in *; [f_equal|]; lia.
Qed.

Lemma plus_minus_rho k x : point k x -> fits k (minus_rho x) /\ plus_rho k (minus_rho x) = x.
Proof. intros (lam & H & ->)%point_diagram. now rewrite minus_plus_rho. Qed.

Lemma plus_rho_injective k lam mu :
  fits k lam -> fits k mu -> plus_rho k lam = plus_rho k mu -> lam = mu.
Proof. intros Hlam Hmu E. now rewrite <- (minus_plus_rho k lam), E, minus_plus_rho. Qed.

Lemma sum_plus_rho k :
  forall lam, fits k lam -> sum (plus_rho k lam) = sum lam + sum (plus_rho k []).
Proof.
  induction k as [|k IH]; intros lam H; [destruct lam, H; cbn in *; easy || lia|].
  cbn [plus_rho]. rewrite !sum_cons, (IH (tl lam)) by now apply fits_tail.
  destruct lam; cbn [hd tl]; rewrite ?sum_cons; lia.
Qed.

Lemma reach_point l k x y : point k x -> reach l x y -> decreasing y -> point k y.
Proof.
  intros (L & _ & N) R D. repeat split; [now rewrite (reach_length l x y)|easy|].
  eapply reach_bound; eauto.
Qed.

(** ** Vectors *)

#[export] Instance on_wedges_proper k : Proper (equal ==> equal) (on_wedges k).
Proof. apply rename_proper. Qed.

#[export] Instance in_F_proper k : Proper (equal ==> iff) (in_F k).
Proof. apply supported_proper. Qed.

Lemma on_wedges_points k V : in_F k V -> supported (point k) (on_wedges k V).
Proof. intros H. apply supported_rename. intros lam e [D _]%H. now apply plus_rho_point. Qed.

Lemma on_wedges_decreasing k V : in_F k V -> supported decreasing (on_wedges k V).
Proof. intros H x e Hx. now apply (on_wedges_points k V H x e). Qed.

Lemma diagrams_of_wedges k V : in_F k V -> on_diagrams (on_wedges k V) == V.
Proof. intros H. apply rename_inverse. intros lam e Hlam%H. now apply minus_plus_rho. Qed.

Lemma wedges_of_diagrams k U :
  supported (point k) U -> in_F k (on_diagrams U) /\ on_wedges k (on_diagrams U) == U.
Proof.
  intros H. split; [apply supported_rename|apply rename_inverse];
    now intros x e []%H%plus_minus_rho.
Qed.

Lemma on_wedges_injective k V W : in_F k V -> in_F k W -> on_wedges k V == on_wedges k W -> V == W.
Proof.
  intros HV HW E. rewrite <- (diagrams_of_wedges k V), <- (diagrams_of_wedges k W) by easy.
  now apply rename_proper.
Qed.

Lemma coefficient_on_wedges k V lam e : in_F k V -> fits k lam ->
  coefficient (on_wedges k V) (plus_rho k lam) e = coefficient V lam e.
Proof. intros HV H. apply coefficient_rename. intros mu n Hmu%HV. now apply plus_rho_injective. Qed.
