(** * Changing the number of rows

    With k + 1 rows, a diagram that fits in k has the last entry 0, and a longer one has no entry
    0. Modulo the longer ones, u_0 passes each other entry with a plain factor, so dropping it
    commutes with the bar. Hence every k ≥ |μ| gives the same G̃(μ). *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Straightening Bar Relabel Diagrams.
From GoodmanWenzl Require Import Fock.

Lemma truncate_select k V : truncate k V = select (fun _ lam => length lam <=? k)%nat V.
Proof. reflexivity. Qed.

Lemma coefficient_truncate k V lam e :
  coefficient (truncate k V) lam e = if (length lam <=? k)%nat then coefficient V lam e else 0.
Proof. now rewrite truncate_select, coefficient_select. Qed.

Lemma truncate_in_F k K V : in_F K V -> in_F k (truncate k V).
Proof.
  intros H lam e. rewrite coefficient_truncate. destruct (Nat.leb_spec (length lam) k); [|easy].
  now intros [D _]%H.
Qed.

Lemma truncate_nothing k V : in_F k V -> truncate k V == V.
Proof.
  intros H lam e. rewrite coefficient_truncate. destruct (Nat.leb_spec (length lam) k); [easy|].
  destruct (Z.eq_dec (coefficient V lam e) 0) as [|[_ L]%H]; lia.
Qed.

Lemma truncate_twice k K V : (k <= K)%nat -> truncate k (truncate K V) == truncate k V.
Proof.
  intros H lam e. rewrite !coefficient_truncate.
  destruct (Nat.leb_spec (length lam) k), (Nat.leb_spec (length lam) K); lia.
Qed.

Lemma plus_rho_short k : forall lam, (length lam <= k)%nat ->
  plus_rho (S k) lam = map (fun a => a + 1) (plus_rho k lam) ++ [0].
Proof.
  induction k as [|k IH]; intros lam H; [destruct lam; cbn in *; easy || lia|].
  change (plus_rho (S (S k)) lam) with (hd 0 lam + Z.of_nat (S k) :: plus_rho (S k) (tl lam)).
  rewrite IH by (destruct lam; cbn in *; lia). cbn [plus_rho map app]. f_equal. lia.
Qed.

Lemma plus_rho_long lam : diagram lam -> Forall (Z.le 1) (plus_rho (length lam) lam).
Proof.
  induction lam as [|a lam IH]; [constructor|]. intros (? & _ & ?). constructor; cbn; auto. lia.
Qed.

Section DropZero.
Context {l : Z} (Hl : 2 <= l) (phi : functional) (F : form l phi).

(** The form that drops a last entry 0, and vanishes on the other decreasing wedges. *)
Definition dropping : functional :=
  extend l (fun e x => if last x 1 =? 0 then phi e (removelast x) else 0).

Lemma dropping_positive e x : Forall (Z.le 1) x -> dropping e x = 0.
Proof.
  intros H. apply (extend_vanishes Hl). intros n y _ R. apply (reach_bound l 1 x y R) in H.
  destruct y as [|a y _] using rev_ind; [easy|]. rewrite last_last.
  apply Forall_app in H as [_ H%Forall_inv]. now compare_all.
Qed.

Lemma dropping_zero e x : Forall (Z.le 1) x -> dropping e (x ++ [0]) = phi e x.
Proof.
  intros H. rewrite <- (form_extend Hl phi e x F).
  rewrite <- (form_extend Hl (fun e x => dropping e (x ++ [0])))
    by now apply form_snoc, extend_form.
  apply (extend_on Hl). intros n y D R. unfold dropping.
  rewrite extend_decreasing, last_last, removelast_last; try easy.
  apply decreasing_snoc. eauto using reach_bound.
Qed.

Lemma dual_dropping_zero e x : Forall (Z.le 1) x -> dual l dropping e (x ++ [0]) = dual l phi e x.
Proof.
  intros H. rewrite (dual_snoc Hl); [|now apply extend_form|easy|].
  - unfold dual. now rewrite dropping_zero by now apply Forall_rev.
  - intros p b q c d n E Hc Hd. apply dropping_positive. apply Forall_rev in H.
    rewrite E, Forall_app, !Forall_cons_iff in *. intuition lia.
Qed.

End DropZero.

Lemma bar_is_drop_row k l V W :
  2 <= l -> bar_is (S k) l V W -> bar_is k l (truncate k V) (truncate k W).
Proof.
  intros Hl. rewrite !bar_is_iff by easy. intros (HV & HW & H).
  repeat (split; [eauto using truncate_in_F|]).
  set (up := rename (map (fun a => a + 1))).
  assert (I : forall U, rename (map (fun a => a + -1)) (up U) == U).
  { intros U. apply rename_inverse. intros x _ _. rewrite map_map, <- map_id. apply map_ext. lia. }
  rewrite <- (I (on_wedges k (truncate k V))), <- (I (on_wedges k (truncate k W))).
  apply (relabel_bar Hl (shift_relabels l (-1))); try apply everywhere.
  assert (P : forall lam, diagram lam -> Forall (Z.le 1) (map (fun a => a + 1) (plus_rho k lam))).
  { intros lam (_ & _ & N)%(plus_rho_point k).
    rewrite Forall_map. revert N. apply Forall_impl. lia. }
  assert (Q : forall lam, fits (S k) lam -> (k < length lam)%nat ->
    Forall (Z.le 1) (plus_rho (S k) lam)).
  { intros lam [D L] L'. replace (S k) with (length lam) by lia. now apply plus_rho_long. }
  intros phi F. specialize (H (@dropping l phi) (extend_form Hl _)). unfold up, on_wedges in *.
  rewrite !truncate_select. autorewrite with value in *.
  etransitivity; [symmetry|etransitivity; [exact H|]]; apply value_on; intros lam e Hlam;
    [apply HV in Hlam|apply HW in Hlam]; destruct (Nat.leb_spec (length lam) k).
  - rewrite plus_rho_short by easy. now apply dual_dropping_zero, P, Hlam.
  - unfold dual. rewrite dropping_positive; auto using Forall_rev. lia.
  - rewrite plus_rho_short by easy. now apply dropping_zero, P, Hlam.
  - auto using dropping_positive.
Qed.

Theorem bar_is_truncate k K l V W :
  2 <= l -> (k <= K)%nat -> bar_is K l V W -> bar_is k l (truncate k V) (truncate k W).
Proof.
  intros Hl L. revert V W. induction L as [|K L IH]; intros V W H.
  - apply (bar_is_equal k l V _ W); auto; symmetry; apply truncate_nothing, H.
  - eapply bar_is_equal, IH, bar_is_drop_row, H; auto using truncate_twice.
Qed.

Theorem is_canonical_truncate b k K l mu V : 2 <= l -> (length mu <= k <= K)%nat ->
  is_canonical_for b K l mu V -> is_canonical_for b k l mu (truncate k V).
Proof.
  intros Hl [L L'] [G S]. split; [|now apply (bar_is_truncate k K)].
  rewrite G1_iff in *. intros lam e He. rewrite coefficient_truncate, G by easy.
  destruct (Nat.leb_spec (length lam) k); [easy|]. rewrite coefficient_basis. delta_all; subst; lia.
Qed.

(** No diagram of size n has more than n rows, so rows past |μ| cut nothing. *)
Definition rows_needed (k : nat) (mu : list Z) : nat := Z.to_nat (Z.min (Z.of_nat k) (sum mu)).

Lemma is_canonical_fewer_rows b k l mu V :
  2 <= l -> is_canonical_for b k l mu V -> is_canonical_for b (rows_needed k mu) l mu V.
Proof.
  intros Hl C. apply (is_canonical_equal b _ l mu (truncate (rows_needed k mu) V)); [easy| |].
  - apply truncate_nothing. intros lam e [[D L] S]%(is_canonical_size b k l mu V Hl C).
    split; [easy|]. apply diagram_length in D. unfold rows_needed. lia.
  - apply (is_canonical_truncate b _ k); auto.
    apply is_canonical_fits in C as [D%diagram_length L]. unfold rows_needed. lia.
Qed.

Theorem is_canonical_rows b k K l mu V : 2 <= l -> rows_needed k mu = rows_needed K mu ->
  is_canonical_for b K l mu V -> is_canonical_for b k l mu V.
Proof.
  intros Hl E C%is_canonical_fewer_rows; [|easy]. rewrite <- E in C.
  destruct (is_canonical_exists_unique b k l mu Hl) as (W & CW & _).
  { apply is_canonical_fits in C as [D L]. split; [easy|]. unfold rows_needed in L. lia. }
  apply (is_canonical_equal b k l mu W); auto.
  eapply is_canonical_unique, C; auto using is_canonical_fewer_rows.
Qed.

Definition is_unlimited_for (b : kind) (l : Z) (mu : list Z) (V : vector) :=
  supported diagram V /\ forall k, (length mu <= k)%nat -> is_canonical_for b k l mu (truncate k V).

Theorem is_canonical_unlimited_iff b k l mu V : 2 <= l -> sum mu <= Z.of_nat k ->
  is_unlimited_for b l mu V <-> is_canonical_for b k l mu V.
Proof.
  intros Hl Hk. split.
  - intros [D H].
    set (K := (k + length mu + list_max (map (fun '(_ ·v^ _ · x) => length x) V))%nat).
    apply (is_canonical_rows b k K); [easy|unfold rows_needed; lia|].
    apply (is_canonical_equal b K l mu (truncate K V)); [easy| |apply H; lia].
    apply truncate_nothing. intros lam e I. split; [eauto|]. apply coefficient_in in I as [c I].
    pose proof (proj1 (list_max_le (map (fun '(_ ·v^ _ · x) => length x) V) _) (le_n _)) as M.
    rewrite Forall_map, Forall_forall in M. apply M in I. lia.
  - intros C. split; [intros lam e H; now apply (proj1 (proj2 C)) in H as []|]. intros j Hj.
    apply (is_canonical_truncate b j (j + k)); [easy|lia|].
    apply (is_canonical_rows b _ k); auto. unfold rows_needed. lia.
Qed.

Theorem unlimited_exists_unique b l mu : 2 <= l -> diagram mu ->
  exists V, is_unlimited_for b l mu V /\ forall W, is_unlimited_for b l mu W -> W == V.
Proof.
  intros Hl D. pose proof (diagram_length mu D).
  destruct (is_canonical_exists_unique b (Z.to_nat (sum mu)) l mu Hl) as (V & C & U).
  { split; [easy|lia]. }
  exists V. split; [|intros W]; rewrite (is_canonical_unlimited_iff b (Z.to_nat (sum mu))) by lia;
    auto.
Qed.
