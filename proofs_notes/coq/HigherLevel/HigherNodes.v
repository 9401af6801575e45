(** * For spread charges, f_r^(m) lifts beads

    The rows that have a sign come in one order, whether they are sorted by [lift_key] or listed
    component by component. That is all that spreading is for. *)

From Coq Require Import ZifyBool.
From GoodmanWenzl Require Import Spec Vectors Relations Raising Diagrams Nodes Tableaux.
From GoodmanWenzl Require Import Rewriting Beads BeadRaising Multipartitions BeadGrowth.

Definition rows_in (c : nat) (J : list (nat * nat)) : list nat :=
  map snd (filter (fun p => fst p =? c)%nat J).
Definition row_listed (p : nat * nat) (J : list (nat * nat)) := listed (snd p) (rows_in (fst p) J).

Lemma row_listed_in p J : row_listed p J = true <-> In p J.
Proof.
  unfold row_listed, rows_in. rewrite listed_in, in_map_iff. split.
  - destruct p. intros ([] & E & [H C%Nat.eqb_eq]%filter_In). cbn in *. congruence.
  - exists p. now rewrite filter_In, Nat.eqb_refl.
Qed.

Lemma part_bounds lam i : diagram lam ->
  0 <= part lam i <= sum lam /\ (0 < part lam i -> (i < length lam)%nat).
Proof.
  intros D. pose proof (part_monotone lam 0 i D). split.
  - destruct lam as [|a lam]; [now destruct i|]. destruct D as (_ & _ & D%diagram_length).
    rewrite sum_cons. change (part (a :: lam) 0) with a in *. lia.
  - pose proof (part_beyond (length lam) lam i (conj D (le_n _))). lia.
Qed.

Section Nodes.
Context {l N : Z} {s : list Z} {ks : list nat} (Hl : 2 <= l) (Hks : ks <> []).
Context (Spread : spread l N s ks) (r : Z) (lam : list Z) (F : multi_fits ks lam).

Notation n := (Z.of_nat (length ks)).
Notation k c := (nth c ks O).
Notation b := (bead_of ks lam).
Notation sgn := (node_sign l s r lam).

(** The residue of the positions at which an r-node is added. *)
Definition bead_residue : Z := r + Z.of_nat (k O) - nth O s 0 - 1.
Notation w a := (weight l bead_residue a).
Notation key p := (@lift_key l n bead_residue (b p)).

Let Hn := some_component Hks.

Lemma row_position c i : (c < length ks)%nat -> b (c, i) / n = entry (k c) (component lam c) i.
Proof. intros Hc. apply position_bead. lia. Qed.

Lemma sign_by_weight c i : (c < length ks)%nat -> let d := component lam c in
  sgn (c, i) = if w (b (c, i) / n) =? 1 then Z.b2z (has_room d i)
               else w (b (c, i) / n) * Z.b2z (part d (S i) <? part d i).
Proof.
  intros Hc d. rewrite row_position by easy. cbn [node_sign]. fold d.
  set (r_c := (r - nth c s 0) mod l). assert (R : 0 <= r_c < l) by (apply Z.mod_pos_bound; lia).
  assert (E : entry_residue (k c) r_c mod l = bead_residue mod l).
  { destruct Spread as [L H]. destruct (H c) as [C%Z.eqb_eq _]; [lia|].
    unfold entry_residue, bead_residue, r_c. rewrite <- Z.add_sub_assoc, Zplus_mod_idemp_l.
    apply (congruent_add l _ _ (r - 1)) in C.
    etransitivity; [|etransitivity; [exact C|]]; f_equal; lia. }
  unfold is_indent, is_removable. fold (has_room d i).
  rewrite <- (entry_indent (k c) R), <- (entry_removable (k c) R), <- (lifts_iff Hl).
  generalize (weight_lifted l bead_residue (entry (k c) d i) Hl). unfold weight, congruent.
  rewrite E, (congruent_add l _ _ 1 E).
  destruct (_ =? bead_residue mod l), (_ =? (bead_residue + 1) mod l); cbn [andb Z.b2z]; lia.
Qed.

Lemma weight_cases a : w a = 1 \/ w a = 0 \/ w a = -1.
Proof. unfold weight. lia. Qed.

Lemma equal_rows_block c i : (c < length ks)%nat ->
  part (component lam c) i <= part (component lam c) (S i) ->
  w (b (c, i) / n) = -1 \/ w (b (c, S i) / n) = 1 ->
    @blocks l n bead_residue _ b sgn (c, i) (c, S i).
Proof.
  intros Hc E W. pose proof (part_decreases i _ (proj1 (component_fits ks lam c F Hc))) as D.
  assert (B : b (c, i) = b (c, S i) + n) by (cbn [bead_of]; unfold bead, entry; nia).
  pose proof (weight_next Hl Hn bead_residue (b (c, S i))) as X. rewrite <- B in X.
  assert (w (b (c, i) / n) = -1 /\ w (b (c, S i) / n) = 1) as [W1 W2] by tauto.
  unfold blocks. rewrite !sign_by_weight, W1, W2 by easy. unfold has_room. cbn [Z.eqb Pos.eqb].
  rewrite Nat.sub_succ, Nat.sub_0_r. clear - B E. lia.
Qed.

Lemma rows_rightly_signed p L : (forall q, In q L <-> In q (all_rows ks)) -> In p L ->
  @rightly_signed l n bead_residue _ b sgn L p.
Proof.
  intros HL Hp%HL. split; [now apply bead_nonnegative|]. destruct p as [c i].
  apply in_all_rows in Hp as [Hc Hi]. pose proof (sign_by_weight c i Hc) as S. cbv zeta in S.
  destruct (weight_cases (b (c, i) / n)) as [W|[W|W]]; rewrite W in *; cbn [Z.eqb Pos.eqb] in S.
  - destruct (has_room _ i) eqn:R; [now left|]. destruct i as [|i]; [easy|]. right. right.
    exists (c, i). rewrite HL, in_all_rows. split; [lia|]. right. apply equal_rows_block; auto.
    unfold has_room in R. rewrite Nat.sub_succ, Nat.sub_0_r in R. lia.
  - now left.
  - destruct (Z.ltb_spec (part (component lam c) (Datatypes.S i)) (part (component lam c) i))
      as [|E];
      [now left|right].
    destruct (le_lt_dec (k c) (Datatypes.S i)); [left|right].
    + rewrite (part_beyond (k c) _ (Datatypes.S i)) in E by auto using component_fits.
      do 2 (split; [easy|]). cbn [bead_of]. unfold bead, entry. clear W S. nia.
    + exists (c, Datatypes.S i). rewrite HL, in_all_rows. auto using equal_rows_block.
Qed.

(** A row with a sign is near the top of its component, and its node is near the charge. *)
Lemma signed_row c i : (c < length ks)%nat -> sgn (c, i) <> 0 ->
  (i <= length (component lam c))%nat /\ (sgn (c, i) = 1 -> has_room (component lam c) i = true) /\
  exists a, Z.abs (a + 1 - Z.of_nat (k c)) <= sum (component lam c) /\
            0 <= key (c, i) - 2 * bead n a (n - 1 - Z.of_nat c) <= 1.
Proof.
  intros Hc. rewrite sign_by_weight by easy. unfold lift_key, has_room.
  destruct (component_fits ks lam c F Hc) as [D _]. pose proof (diagram_length _ D).
  pose proof (part_bounds _ i D). pose proof (part_bounds _ (i - 1) D).
  pose proof (part_bounds _ (S i) D).
  destruct (weight_cases (b (c, i) / n)) as [->|[->| ->]]; cbn [Z.eqb Pos.eqb bead_of]; [|easy|];
    intros S; do 2 (split; [lia|]).
  - exists (entry (k c) (component lam c) i). unfold entry. lia.
  - exists (entry (k c) (component lam c) i - 1). unfold entry, bead. lia.
Qed.

Context (Small : sum lam < N).

Lemma room_below c : (c < length ks)%nat -> (length (component lam c) < k c)%nat.
Proof.
  intros Hc. destruct Spread as [L H], (H c) as (_ & ? & _), (component_sizes ks lam c F); [lia|].
  pose proof (diagram_length _ (proj1 (component_fits ks lam c F Hc))). lia.
Qed.

Lemma keys_in_order c i d j : (d < length ks)%nat -> (c < d \/ c = d /\ i < j)%nat ->
  sgn (c, i) <> 0 -> sgn (d, j) <> 0 -> key (d, j) < key (c, i).
Proof.
  intros Hd [H|[-> H]] Sc Sd.
  - apply signed_row in Sc as (_ & _ & a & A & Ka), Sd as (_ & _ & a' & A' & Ka'); try lia.
    enough (bead n a' (n - 1 - Z.of_nat d) < bead n a (n - 1 - Z.of_nat c)) by lia.
    destruct Spread as [L K], (K c) as (_ & _ & Gap); [lia|]. specialize (Gap d).
    pose proof (proj2 (component_sizes ks lam c F) d). apply bead_less; lia.
  - apply (entry_decreases (k d) (component lam d)) in H; [|now apply (component_fits ks)].
    assert (b (d, j) + n <= b (d, i)) by (cbn [bead_of]; unfold bead; nia).
    unfold lift_key. compare_all; lia.
Qed.

Lemma rows_by_key : exists L, Permutation (all_rows ks) L /\ decreasing (map (fun p => key p) L).
Proof.
  destruct (Permutation_map_inv _ _ (sort_down_permutation (map (fun p => key p) (all_rows ks))))
    as (L & E & P).
  exists L. split; [easy|]. rewrite <- E, <- (map_map b). apply sort_down_decreasing.
  induction (beads_distinct Hks lam F) as [|A x H _ IH]; constructor; [|easy].
  intros (B & K & HB)%in_map_iff. replace A with B in H; [easy|]. revert K. unfold lift_key.
  compare_all; lia.
Qed.

Notation short := (map (fun c => S (length (component lam c))) (seq 0 (length ks))).

Lemma in_short_rows c i :
  In (c, i) (all_rows short) <-> (c < length ks /\ i <= length (component lam c))%nat.
Proof.
  rewrite in_all_rows, length_map, length_seq. split; intros [Hc H]; rewrite nth_map_seq in *; lia.
Qed.

Lemma additions_by_key L m : Permutation (all_rows ks) L -> decreasing (map (fun p => key p) L) ->
  additions sgn m L = additions sgn m (all_rows short).
Proof.
  intros P D. rewrite <- (additions_filter _ L), <- (additions_filter _ (all_rows _)). f_equal.
  apply (decreasing_map_ext (fun p => key p)); [now apply decreasing_filter| |].
  - apply pairs_decreasing, all_rows_in_order. rewrite length_map, length_seq.
    intros. apply keys_in_order; lia.
  - intros [c i]. rewrite !filter_In, <- P, in_short_rows, in_all_rows.
    generalize (room_below c) (fun Hc H => proj1 (signed_row c i Hc H)). lia.
Qed.

Lemma with_nodes_beads m e J : In (e, J) (additions sgn m (all_rows short)) ->
  let mu := with_nodes (length ks) lam J in
  multi_fits ks mu /\ forall p, In p (all_rows ks) -> bead_of ks mu p = @after n _ b row_listed J p.
Proof.
  intros [_ H]%additions_spec.
  set (g := fun c => add_nodes (S (length (component lam c))) (component lam c) (rows_in c J)).
  assert (G : forall c, (c < length ks)%nat -> fits (S (length (component lam c))) (g c) /\
    forall i, part (g c) i = part (component lam c) i + Z.b2z (listed i (rows_in c J))).
  { intros c Hc. apply add_nodes_parts; [split; [now apply (component_fits ks)|lia]|].
    intros i [_ S]%listed_in%(row_listed_in (c, i))%H.
    destruct (signed_row c i) as (? & ? & _); [easy|lia|]. split; [lia|auto]. }
  destruct (from_components ks g) as [Fit C].
  { intros c Hc. destruct (G c Hc) as [[D L] _]. pose proof (room_below c Hc). split; [easy|lia]. }
  split; [easy|]. intros [c i] [Hc _]%in_all_rows. unfold after, row_listed. cbn [bead_of fst snd].
  unfold with_nodes. fold (rows_in c J). unfold g, rows_in in C. rewrite C by easy.
  unfold entry, bead. rewrite (proj2 (G c Hc)). destruct (listed _ _); cbn [Z.b2z]; lia.
Qed.

Theorem nodes_are_beads m phi e : form_of (bead_exchange l n) phi ->
  over (fun d J => phi (e + d) (wedge_of ks (with_nodes (length ks) lam J)))
       (additions sgn m (all_rows short))
  = @bead_raised l n bead_residue (Z.of_nat m) phi e (wedge_of ks lam).
Proof.
  intros Form. destruct rows_by_key as (L & P & D). unfold wedge_of at 2.
  rewrite (sort_down_ext _ _ (Permutation_map b P)).
  rewrite (sorted_raised Hl Hn _ b sgn row_listed row_listed_in), (additions_by_key L); try easy.
  - apply over_ext. intros d J [_ E]%with_nodes_beads. f_equal. apply sort_down_ext.
    now rewrite (map_ext_in _ _ _ E), P.
  - intros p. apply rows_rightly_signed. intros q. now rewrite P.
Qed.

End Nodes.

Theorem higher_f_on_wedges l N s ks r m V : 2 <= l -> ks <> [] -> spread l N s ks ->
  supported (multi_fits ks) V -> supported (fun lam => sum lam < N) V ->
  supported (multi_fits ks) (higher_f l s r m V) /\
  let n := Z.of_nat (length ks) in forall phi, form_of (bead_exchange l n) phi ->
    value phi (rename (wedge_of ks) (higher_f l s r m V)) =
    value (@bead_raised l n (@bead_residue s ks r) (Z.of_nat m) phi) (rename (wedge_of ks) V).
Proof.
  intros Hl Hks S F Small. unfold higher_f. rewrite <- (proj1 S). split.
  - apply supported_linear. intros lam e H. apply supported_in.
    intros c d mu ([d' J] & [= _ _ <-] & I)%in_map_iff.
    now apply (with_nodes_beads Hl S r lam (F _ _ H) (Small _ _ H)) in I.
  - intros phi Form. rewrite !value_rename, value_linear. apply value_on. intros lam e H.
    rewrite <- (nodes_are_beads Hl Hks S r lam (F _ _ H) (Small _ _ H)) by easy.
    unfold over. induction (additions _ _ _) as [|[d J] L IH]; [easy|]. cbn [map value].
    rewrite sum_cons, IH. lia.
Qed.
