(** * Canonical vectors that come from simpler ones (Props 4.4 and 4.6, Lemma 5.8)

    Three results on wedges, carried over to diagrams. *)

From GoodmanWenzl Require Import Spec Vectors Straightening Canonical Relabel Raising Diagrams.
From GoodmanWenzl Require Import Nodes Fock Orbits Splitting Faces Tableaux DividedPowers.

Lemma add_columns_plus_rho k m lam : 0 <= m -> fits k lam ->
  fits k (add_columns k m lam) /\
  map (fun a => a + m) (plus_rho k lam) = plus_rho k (add_columns k m lam).
Proof.
  intros Hm [D _]. destruct (from_parts k (fun i => part lam i + m)) as [F P];
    try (intros i _; pose proof (part_decreases i lam D); lia).
  split; [easy|]. rewrite !plus_rho_entries, map_map. apply map_ext_in. intros i I%in_seq.
  unfold entry, add_columns. rewrite P; lia.
Qed.

Theorem columns_canonical k l m mu V : 2 <= l -> 0 <= m -> is_canonical k l mu V ->
  is_canonical k l (add_columns k m mu) (rename (add_columns k m) V).
Proof.
  intros Hl Hm C.
  destruct (add_columns_plus_rho k m mu Hm (is_canonical_fits Plus _ _ _ _ C)) as [F E].
  destruct (relabel_diagrams k l l _ _ mu _ V Hl Hl (shift_relabels l m)
              (proj2 (forallb_forall _ _) (fun _ _ => eq_refl)) E F C) as [C' _].
  revert C'. apply (is_canonical_equal Plus); [easy|]. apply rename_on.
  intros lam e H%(proj1 (proj2 C)).
  destruct (add_columns_plus_rho k m lam Hm H) as [? ->]. now apply minus_plus_rho.
Qed.

Theorem critical_canonical k l mu :
  2 <= l -> fits k mu -> critical k l mu -> is_canonical k l mu (basis mu).
Proof.
  intros Hl F C. apply (is_canonical_iff Plus); [easy|]. split; [easy|].
  split; [now apply supported_basis|].
  apply (canonical_congruent l (entry k mu 0 mod l)); [easy|apply plus_rho_decreasing, F|].
  rewrite plus_rho_entries, Forall_map. apply Forall_forall. intros i [_ I]%in_seq.
  induction i as [|i IH]; [easy|]. rewrite <- IH by lia.
  replace (entry k mu i) with (entry k mu (S i) + (part mu i - part mu (S i) + 1))
    by (unfold entry; lia).
  now rewrite <- Zplus_mod_idemp_r, C, Z.add_0_r.
Qed.

Section Leaving.
Context (k : nat) {l r : Z} (Hl : 2 <= l) (Hr : 0 <= r < l).
Notation s := (entry_residue k r).
Notation up lam := (add_nodes k lam (firstn 1 (indent_rows k l r lam))).

Lemma first_node_lifts lam : fits k lam -> occupancy l (s + 1) (plus_rho k lam) = 0 ->
  fits k (up lam) /\ plus_rho k (up lam) = lift_first l s (plus_rho k lam).
Proof.
  intros F E. destruct (add_indent_nodes k l r lam (firstn 1 (indent_rows k l r lam)) F) as [F' P].
  { destruct (indent_rows k l r lam); [easy|]. intros j [<-|[]]. now left. }
  split; [easy|]. rewrite !plus_rho_entries in *. unfold occupancy in E.
  rewrite count_map, count_zero in E.
  rewrite (map_ext _ (lifted k lam (firstn 1 (indent_rows k l r lam))))
    by (intros; unfold lifted, entry; rewrite P; lia).
  unfold indent_rows. rewrite (filter_ext_in _ (fun j => congruent l (entry k lam j) s)).
  2: { intros j J%in_seq. apply indent_when_clear; try easy; [apply F|].
       intros. apply E, in_seq. lia. }
  clear F' P E. generalize (seq_NoDup k 0). induction 1 as [|j L N _ IH]; [easy|].
  cbn [map filter lift_first]. destruct (congruent l (entry k lam j) s).
  - unfold lifted. cbn [firstn listed existsb]. f_equal; [lia|]. apply map_ext_in. intros i I.
    assert (i <> j) by congruence. lia.
  - f_equal; [|easy]. unfold lifted. rewrite listed_not; [lia|]. intros I. apply N.
    eapply (incl_filter _ L). rewrite <- (firstn_skipn 1). apply in_or_app. left. exact I.
Qed.

Lemma leaving_face mu V : is_canonical k l mu V ->
  (forall i, (i < k)%nat -> residue l i (part mu i - 1) <> r) -> indent_rows k l r mu <> [] ->
  is_canonical k l (up mu) (f k l r 1 V) /\
  forall lam e, fits k lam -> same_orbit l (plus_rho k lam) (plus_rho k mu) = true ->
    coefficient (f k l r 1 V) (up lam) e = coefficient V lam e.
Proof.
  intros (F & HV & C)%(is_canonical_iff Plus) N I; [|easy]. assert (S : splits l s (plus_rho k mu)).
  { unfold splits, occupancy. rewrite plus_rho_entries, !count_map. split.
    - apply count_positive. destruct (indent_rows k l r mu) as [|i L] eqn:E; [easy|]. exists i.
      assert (H : In i (indent_rows k l r mu)) by (rewrite E; now left).
      apply filter_In in H as [? [? _]%andb_prop]. now rewrite entry_indent.
    - apply count_zero. intros i H%in_seq. rewrite entry_removable by easy.
      apply Z.eqb_neq, N. lia. }
  pose proof (split_canonical Hl s _ _ S C) as C'. pose proof (f_in_F k l r 1 V Hl Hr HV) as HW.
  assert (E : on_wedges k (f k l r 1 V) == linear (raise l s 1) (on_wedges k V)).
  { apply (same_wedge_equal Hl);
      [now apply on_wedges_decreasing|apply C'|now apply (f_raises k l r 1)]. }
  split.
  - destruct (first_node_lifts mu F (proj2 S)) as [F' P]. apply (is_canonical_iff Plus); [easy|].
    do 2 (split; [easy|]). rewrite P. now apply (canonical_equal l _ _ _ (symmetry E)).
  - intros lam e H O%same_orbit_iff; [|lia]. pose proof (splits_orbit l s _ _ (symmetry O) S) as S'.
    destruct (first_node_lifts lam H (proj2 S')) as [F' P].
    rewrite <- (coefficient_on_wedges k), <- (coefficient_on_wedges k V), E, P by easy.
    apply split_coefficient; eauto using canonical_splits.
Qed.

End Leaving.

Theorem leaving_face_upwards k l r mu V : 2 <= l -> 0 <= r < l -> is_canonical k l mu V ->
  (forall i, (i < k)%nat -> residue l i (part mu i - 1) <> r) -> indent_rows k l r mu <> [] ->
  let up lam := add_nodes k lam (firstn 1 (indent_rows k l r lam)) in
  is_canonical k l (up mu) (f k l r 1 V) /\
  forall lam e, fits k lam -> same_orbit l (plus_rho k lam) (plus_rho k mu) = true ->
    coefficient (f k l r 1 V) (up lam) e = coefficient V lam e.
Proof. intros. now apply leaving_face. Qed.
