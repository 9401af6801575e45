(** * The paper's f_r^(m) is [grow]

    Row i of λ has an indent r-node just when the entry of λ + ρ in that row is ≡ r + k − 1 and has
    room to rise. So the sum over sets of nodes in [Spec.v] is what [grow] builds row by row. *)

From GoodmanWenzl Require Import Spec Vectors Relations Raising Growth Diagrams.

(** The residue of entries at which an r-node is added. *)
Definition entry_residue (k : nat) (r : Z) : Z := r + Z.of_nat k - 1.

Lemma choose_spec L : forall m rows, In rows (choose m L) -> length rows = m /\ incl rows L.
Proof.
  induction L as [|i L IH]; intros [|m] rows; cbn [choose]; try easy; try now intros [<-|[]].
  intros [(rest & <- & [<- I]%IH)%in_map_iff|[? I]%IH]%in_app_or; auto with datatypes.
Qed.

Lemma listed_in i rows : listed i rows = true <-> In i rows.
Proof.
  unfold listed. rewrite existsb_exists. split; [now intros (j & H & ->%Nat.eqb_eq)|].
  eauto using Nat.eqb_refl.
Qed.

Lemma listed_not i rows : ~ In i rows -> listed i rows = false.
Proof. now rewrite <- listed_in, not_true_iff_false. Qed.

Lemma listed_cons i j rows : listed i (j :: rows) = (i =? j)%nat || listed i rows.
Proof. reflexivity. Qed.

Lemma congruent_residue l a r n : 0 <= r < l -> congruent l (a + n) (r + n) = (a mod l =? r).
Proof.
  intros Hr. apply eq_true_iff_eq. unfold congruent. rewrite !Z.eqb_eq.
  rewrite <- (Z.mod_small r l Hr) at 2. split; [|apply congruent_add].
  intros H%(congruent_add l _ _ (- n)). now rewrite !Z.add_opp_r, !Z.add_simpl_r in H.
Qed.

Section Nodes.
Context (k : nat) {l r : Z} (Hl : 2 <= l) (Hr : 0 <= r < l) (lam : list Z) (D : diagram lam).

Notation s := (entry_residue k r).
Notation indent := (is_indent l r lam).
Notation removable := (is_removable l r lam).

Lemma entry_indent i : congruent l (entry k lam i) s = (residue l i (part lam i) =? r).
Proof.
  unfold residue, entry, entry_residue.
  rewrite <- (congruent_residue l _ r (Z.of_nat k - 1) Hr). f_equal; lia.
Qed.

Lemma entry_removable i : congruent l (entry k lam i) (s + 1) = (residue l i (part lam i - 1) =? r).
Proof.
  unfold residue, entry, entry_residue.
  rewrite <- (congruent_residue l _ r (Z.of_nat k) Hr). f_equal; lia.
Qed.

Lemma indent_not_removable i : indent i = true -> removable i = false.
Proof.
  unfold is_indent, is_removable, residue.
  pose proof (residue_add l (part lam i - 1 - Z.of_nat i) 1).
  replace (part lam i - 1 - Z.of_nat i + 1) with (part lam i - Z.of_nat i) in * by lia.
  now compare_all.
Qed.

(** [N_exponent], counting only the rows from j on. *)
Definition N_from (j : nat) (rows : list nat) : Z :=
  sum (map (fun i => count (fun t => indent t && negb (listed t rows)) (seq j (i - j))
                     - count removable (seq j (i - j))) rows).

Lemma N_from_0 rows : N_from 0 rows = N_exponent l r lam rows.
Proof. unfold N_from, N_exponent. f_equal. apply map_ext. intros i. now rewrite Nat.sub_0_r. Qed.

Lemma sum_map_shift {A} (g h : A -> Z) c x : (forall a, In a x -> g a = c + h a) ->
  sum (map g x) = Z.of_nat (length x) * c + sum (map h x).
Proof.
  induction x as [|a x IH]; intros H; [easy|]. cbn [map length].
  rewrite !sum_cons, IH, H; auto with datatypes. lia.
Qed.

Lemma N_from_passed j rows : (forall i, In i rows -> (j < i)%nat) -> N_from j rows =
  Z.of_nat (length rows) * (Z.b2z (indent j) - Z.b2z (removable j)) + N_from (S j) rows.
Proof.
  intros H. apply sum_map_shift. intros i Hi%H. replace (i - j)%nat with (S (i - S j)) by lia.
  cbn [seq]. rewrite !count_cons, (listed_not j), andb_true_r by (intros ?%H; lia). lia.
Qed.

Lemma N_from_added j rows : (forall i, In i rows -> (j < i)%nat) -> indent j = true ->
  N_from j (j :: rows) = N_from (S j) rows.
Proof.
  intros H I. unfold N_from at 1. cbn [map]. rewrite sum_cons, Nat.sub_diag.
  erewrite (sum_map_shift _ _ 0); [now rewrite Z.mul_0_r|].
  intros i Hi%H. replace (i - j)%nat with (S (i - S j)) by lia. cbn [seq].
  rewrite !count_cons, listed_cons, Nat.eqb_refl, (indent_not_removable j I), andb_false_r.
  cbn [Z.b2z Z.add]. f_equal. apply count_ext. intros t Ht%in_seq. rewrite listed_cons.
  now destruct (Nat.eqb_spec t j); [lia|].
Qed.

Definition has_room (j : nat) : bool := (j =? 0)%nat || (part lam j <? part lam (j - 1)).
Definition lifted (rows : list nat) (i : nat) : Z := entry k lam i + Z.b2z (listed i rows).

Lemma corner_row j n : is_corner (entry k lam j) (map (entry k lam) (seq (S j) (S n))) =
  (part lam (S j) <? part lam j).
Proof.
  cbn [seq map is_corner]. unfold entry. pose proof (part_decreases j lam D). now compare_all.
Qed.

Lemma grow_rows n : forall j free m, (n = 0%nat \/ free = has_room j) ->
  grow_from l (s mod l) ((s + 1) mod l) free m (map (entry k lam) (seq j n)) =
  map (fun rows => 1 ·v^ N_from j rows · map (lifted rows) (seq j n))
      (choose m (filter indent (seq j n))).
Proof.
  induction n as [|n IH]; intros j free [|m] H; try easy.
  { rewrite grow_from_0. replace (choose 0 _) with [@nil nat] by now destruct (filter _ _).
    unfold basis. cbn [map]. do 2 f_equal. apply map_ext. intros i. symmetry. apply Z.add_0_r. }
  destruct H as [| ->]; [easy|]. cbn [seq map grow_from filter].
  fold (congruent l (entry k lam j) s) (congruent l (entry k lam j) (s + 1)).
  replace (if has_room j then _ else false) with (indent j)
    by (rewrite entry_indent; apply andb_comm).
  rewrite !IH by (destruct n;
    [now left|right; rewrite corner_row; unfold has_room; cbn [Nat.eqb orb];
                  now rewrite Nat.sub_succ, Nat.sub_0_r]).
  set (L := filter indent (seq (S j) n)).
  assert (C : forall m rows, In rows (choose m L) -> forall i, In i rows -> (j < i)%nat).
  { intros m' rows [_ I]%choose_spec i [Hi%in_seq _]%I%filter_In. lia. }
  transitivity (map (fun rows => 1 ·v^ N_from j rows · map (lifted rows) (seq j (S n)))
    ((if indent j then map (cons j) (choose m L) else []) ++ choose (S m) L));
    [|now destruct (indent j)].
  rewrite map_app. unfold prefix. f_equal.
  - destruct (indent j) eqn:I; [|easy]. rewrite !map_map. apply map_ext_in. intros rows H.
    rewrite N_from_added by eauto. cbn [seq map]. unfold lifted. rewrite listed_cons, Nat.eqb_refl.
    do 2 f_equal. apply map_ext_in. intros i Hi%in_seq. rewrite listed_cons.
    now destruct (Nat.eqb_spec i j); [lia|].
  - rewrite map_map. apply map_ext_in. intros rows H. rewrite (N_from_passed j) by eauto.
    rewrite (proj1 (choose_spec _ _ _ H)). f_equal.
    + destruct n; [easy|]. rewrite corner_row, entry_removable. unfold is_removable.
      now rewrite andb_comm.
    + cbn [seq map]. f_equal. unfold lifted. rewrite listed_not; [cbn; lia|].
      intros I%(C _ _ H). lia.
Qed.

Lemma minus_rho_lifted rows : minus_rho (map (lifted rows) (seq 0 k)) = add_nodes k lam rows.
Proof.
  unfold minus_rho, add_nodes. f_equal.
  enough (H : forall n j, (j + n = k)%nat -> parts (map (lifted rows) (seq j n)) =
                map (fun i => part lam i + Z.b2z (listed i rows)) (seq j n)) by now apply H.
  induction n as [|n IH]; intros j E; [easy|]. cbn [seq map parts].
  rewrite IH, length_map, length_seq by lia. f_equal. unfold lifted, entry. lia.
Qed.

Lemma grow_nodes m : grow l s m (plus_rho k lam) =
  map (fun rows => 1 ·v^ N_exponent l r lam rows · map (lifted rows) (seq 0 k))
      (choose m (indent_rows k l r lam)).
Proof.
  unfold grow. rewrite plus_rho_entries, grow_rows by now right.
  apply map_ext. intros. now rewrite N_from_0.
Qed.

End Nodes.

Lemma grow_point k l s m x : point k x -> supported (point k) (grow l s m x).
Proof.
  intros (<- & D & N) y e H. pose proof (grow_decreasing l s m x D y e H) as Dy.
  apply grow_from_rises in H. clear D. repeat split; [|easy|]; clear Dy.
  - clear N. induction H; cbn [length]; congruence.
  - induction H; [easy|]. rewrite Forall_cons_iff in *. intuition lia.
Qed.

Theorem f_on_wedges k l r m V : 2 <= l -> 0 <= r < l -> in_F k V ->
  in_F k (f k l r m V) /\
  on_wedges k (f k l r m V) == linear (grow l (entry_residue k r) m) (on_wedges k V).
Proof.
  intros Hl Hr HV. set (U := linear (grow _ _ _) _).
  enough (E : f k l r m V == on_diagrams U).
  { rewrite E. apply wedges_of_diagrams, supported_linear. intros x e Hx.
    eapply grow_point, on_wedges_points, Hx. easy. }
  apply value_equal. intros phi. unfold f, U, on_diagrams, on_wedges. autorewrite with value.
  apply value_on. intros lam e [D _]%HV. rewrite grow_nodes by easy.
  induction (choose _ _) as [|rows L IH]; [easy|]. cbn [map value].
  now rewrite IH, minus_rho_lifted.
Qed.
