(** * The divided powers on sorted beads

    A bead at a + 1 commutes with a bead at a that has a greater label. So, for each a ≡ s, the
    beads at these two positions may be sorted by label first. In that order a bead is lifted in
    its place, or onto its neighbour, which gives 0. What is left is [additions]. *)

From GoodmanWenzl Require Import Spec Vectors Relations Raising Rewriting Beads BeadRaising.
From GoodmanWenzl Require Import Multipartitions.

(** ** Sums over [additions] *)

Definition over {A} (g : Z -> list A -> Z) (L : list (Z * list A)) : Z :=
  sum (map (fun '(e, J) => g e J) L).

Lemma over_ext {A} (g h : Z -> list A -> Z) L :
  (forall e J, In (e, J) L -> g e J = h e J) -> over g L = over h L.
Proof. intros H. unfold over. f_equal. apply map_ext_in. intros [e J]. apply H. Qed.

Lemma additions_0 {A} (sgn : A -> Z) L : additions sgn 0 L = [(0, [])].
Proof. now destruct L. Qed.

Lemma over_cons {A} (sgn : A -> Z) g m p L : over g (additions sgn (S m) (p :: L)) =
  (if sgn p =? 1 then over (fun e J => g e (p :: J)) (additions sgn m L) else 0)
  + over (fun e => g (Z.of_nat (S m) * sgn p + e)) (additions sgn (S m) L).
Proof.
  unfold over. cbn [additions]. rewrite map_app, sum_app.
  f_equal; [destruct (sgn p =? 1); [|easy]|]; rewrite map_map; f_equal; apply map_ext;
    now intros [].
Qed.

Lemma additions_spec {A} (sgn : A -> Z) L : forall m e J, In (e, J) (additions sgn m L) ->
  length J = m /\ forall p, In p J -> In p L /\ sgn p = 1.
Proof.
  induction L as [|q L IH]; intros [|m] e J; cbn [additions]; try easy;
    try now intros [[= _ <-]|[]].
  intros [H|([d K] & [= _ ->] & [? H]%IH)%in_map_iff]%in_app_or; [|firstorder].
  destruct (Z.eqb_spec (sgn q) 1); [|easy]. apply in_map_iff in H as ([d K] & [= _ <-] & [<- H]%IH).
  split; [easy|]. intros p [<-|[]%H]; auto with datatypes.
Qed.

Lemma additions_skip {A} (sgn : A -> Z) m p L :
  sgn p = 0 -> additions sgn m (p :: L) = additions sgn m L.
Proof.
  intros H. destruct m; [now rewrite !additions_0|]. cbn [additions]. rewrite H, Z.mul_0_r.
  rewrite <- map_id. apply map_ext. now intros [].
Qed.

Lemma additions_filter {A} (sgn : A -> Z) L :
  forall m, additions sgn m (filter (fun p => negb (sgn p =? 0)) L) = additions sgn m L.
Proof.
  induction L as [|p L IH]; intros m; [easy|]. cbn [filter].
  destruct (Z.eqb_spec (sgn p) 0); cbn [negb]; [now rewrite additions_skip|].
  destruct m; [easy|]. cbn [additions]. now rewrite !IH.
Qed.

Section Growth.
Context {l n : Z} (Hl : 2 <= l) (Hn : 0 < n) (s : Z).

Notation rule := (bead_exchange l n).
Notation w A := (weight l s (A / n)).

(** ** The order *)

Definition lift_key (A : Z) : Z := if w A =? -1 then 2 * (A - n) + 1 else 2 * A.

Lemma lifts_iff a : congruent l a s = (weight l s a =? 1).
Proof.
  destruct (congruent l a s) eqn:C; [now rewrite (proj1 (weight_lifted l s a Hl C))|].
  unfold weight. rewrite C. now destruct (congruent l a (s + 1)).
Qed.

Lemma weight_next A : w (A + n) = -1 <-> w A = 1.
Proof.
  rewrite <- (Z.mul_1_l n) at 1. rewrite Z.div_add, <- (Z.eqb_eq _ 1), <- lifts_iff by lia.
  split; [|intros C; now apply weight_lifted]. unfold weight. rewrite congruent_successor by easy.
  now destruct (congruent l (A / n) s), (congruent l (A / n + 1) s).
Qed.

Lemma beads_commute h e A B :
  obeys rule h -> A < B -> lift_key B <= lift_key A -> h e A B = h e B A.
Proof.
  intros O L K. specialize (O e A B ltac:(lia)).
  assert (N : B < A + n /\ w A <> w B) by (revert K; unfold lift_key; compare_all; lia).
  destruct (bead_split n A Hn) as (a & c & -> & Hc), (bead_split n B Hn) as (b & d & -> & Hd).
  rewrite bead_next, !position_bead, bead_less in * by easy. assert (a <> b) by now intros ->.
  revert O. rewrite (rel_apart l n h e a c d 1 0) by lia. unfold half, drop. rewrite on_pairs_R.
  replace b with (a + 1) by lia. compare_all. unfold labelled, bead. lia_on3 h.
Qed.

Lemma form_sorted x : ForallOrdPairs (fun A B => lift_key B <= lift_key A) x ->
  forall phi e, form_of rule phi -> phi e x = phi e (sort_down x).
Proof.
  induction 1 as [|A x H _ IH]; intros phi e F; [easy|].
  rewrite (IH _ e (form_of_cons rule phi A F)). rewrite <- sort_down_permutation in H. clear IH.
  change (sort_down (A :: x)) with (insert A (sort_down x)). revert phi F.
  induction H as [|B y HB _ IH]; intros phi F; [easy|]. cbn [insert]. compare_all; [|easy].
  rewrite <- (IH _ (form_of_cons rule phi B F)). now apply (beads_commute _ e A B (F [] y)).
Qed.

(** ** Rows, each with a bead and a sign *)

Context {row : Type} (b sgn : row -> Z) (chosen : row -> list row -> bool).
Context (chosen_in : forall p J, chosen p J = true <-> In p J).

Definition after (J : list row) (p : row) : Z := if chosen p J then b p + n else b p.

(** The bead of q would be lifted onto that of p. Neither counts. *)
Definition blocks (p q : row) :=
  b p = b q + n /\ w (b p) = -1 /\ w (b q) = 1 /\ sgn p = 0 /\ sgn q = 0.

(** The sign of a row is the weight of its bead, unless that is at position 0 or in such a pair. *)
Definition rightly_signed (L : list row) (p : row) := 0 <= b p /\
  (sgn p = w (b p) \/ (w (b p) = -1 /\ sgn p = 0 /\ b p < n)
   \/ exists q, In q L /\ (blocks p q \/ blocks q p)).

Inductive paired : list row -> Prop :=
| paired_nil : paired []
| paired_single p L : paired L ->
    sgn p = w (b p) \/ (w (b p) = -1 /\ sgn p = 0 /\ forall q, In q L -> sgn q <> 1) ->
    paired (p :: L)
| paired_pair p q L : paired L -> blocks p q -> paired (p :: q :: L).

Notation key p := (lift_key (b p)).

Lemma sorted_paired L :
  decreasing (map (fun p => key p) L) -> (forall p, In p L -> rightly_signed L p) -> paired L.
Proof.
  induction L as [[|p L] IH] using (induction_ltof1 _ (@length row)); [constructor|].
  unfold ltof in IH. cbn [length] in IH. intros [Top D] G. rewrite Forall_map, Forall_forall in Top.
  assert (K : forall p q, blocks p q -> key p = 2 * b q + 1 /\ key q = 2 * b q).
  { unfold blocks, lift_key. intros u t H. compare_all. lia. }
  assert (Rest : (forall q, In q L -> ~ blocks p q) -> paired L).
  { intros N. apply IH; [lia|easy|]. intros u Hu.
    destruct (G u (or_intror Hu)) as [P [|[|(t & [<-|Ht] & B)]]]; (split; [easy|]); eauto 6.
    destruct B as [B%K|B]; [apply Top in Hu; lia|now apply N in B]. }
  destruct (G p (or_introl eq_refl)) as [P [S|[S|(q & [<-|Hq] & B)]]].
  - apply paired_single; [apply Rest; unfold blocks; lia|auto].
  - apply paired_single.
    + apply Rest. intros q Hq B. destruct (G q (or_intror Hq)). unfold blocks in B. lia.
    + right. do 2 (split; [easy|]). intros q Hq. generalize (Top q Hq). unfold lift_key.
      destruct (G q (or_intror Hq)) as [? [|[|(t & _ & B)]]]; unfold blocks in *; compare_all; lia.
  - unfold blocks in B. lia.
  - destruct B as [B|B%K]; [|apply Top in Hq; lia]. destruct L as [|u L]; [easy|].
    destruct D as [Next D]. rewrite Forall_map, Forall_forall in Next. pose proof (K p q B).
    destruct Hq as [->|Hq%Next]; [|specialize (Top u (or_introl eq_refl)); lia].
    apply paired_pair; [|easy]. apply IH; [cbn; lia|easy|]. intros u Hu.
    destruct (G u (or_intror (or_intror Hu))) as [? [|[|(t & Ht & B')]]]; (split; [easy|]); auto.
    apply Next in Hu. destruct Ht as [<-|[<-|Ht]]; [..|eauto 6]; destruct B' as [B'%K|B'%K]; lia.
Qed.

Lemma after_outside m e J p L : In (e, J) (additions sgn m L) -> ~ In p L -> after J p = b p.
Proof.
  intros [_ H]%additions_spec N. unfold after. destruct (chosen p J) eqn:C; [|easy].
  now apply chosen_in, H in C.
Qed.

Lemma paired_raised L : paired L -> NoDup L -> forall m phi e, form_of rule phi ->
  @bead_raised l n s (Z.of_nat m) phi e (map b L) =
  over (fun d J => phi (e + d) (map (after J) L)) (additions sgn m L).
Proof.
  assert (None : forall L phi e, @bead_raised l n s 0 phi e (map b L) =
                 over (fun d J => phi (e + d) (map (after J) L)) (additions sgn 0 L)).
  { intros K phi e. rewrite bead_raised_none, additions_0 by easy. cbn. rewrite !Z.add_0_r. f_equal.
    apply map_ext. intros p. symmetry. now apply (after_outside 0 0 [] p []); [left|]. }
  induction 1 as [|p L _ IH S|p q L _ IH (E & Wp & Wq & Sp & Sq)]; intros N [|m] phi e F;
    try apply None; [easy| |]; clear None; apply NoDup_cons_iff in N as [Np N]; cbn [map].
  - rewrite bead_raised_cons, over_cons, lifts_iff by easy.
    replace (Z.of_nat (Datatypes.S m) - 1) with (Z.of_nat m) by lia.
    rewrite !IH by auto using form_of_cons. f_equal.
    + replace (w (b p) =? 1) with (sgn p =? 1) by now compare_all.
      destruct (sgn p =? 1); [|easy]. rewrite Z.mul_1_l. apply over_ext. intros d J _.
      unfold after at 2. rewrite (proj2 (chosen_in p _)) by now left. do 2 f_equal.
      apply map_ext_in. intros q Hq. unfold after.
      replace (chosen q (p :: J)) with (chosen q J); [easy|].
      apply eq_true_iff_eq. rewrite !chosen_in. cbn [In]. intuition congruence.
    + apply over_ext. intros d J H. rewrite (after_outside _ _ _ p L H Np).
      destruct S as [->|(_ & _ & S)]; [now rewrite Z.add_assoc|].
      apply additions_spec in H as [? H]. destruct J as [|q J]; [easy|].
      now destruct (H q (or_introl eq_refl)) as [?%S].
  - apply NoDup_cons_iff in N as [Nq N].
    rewrite !additions_skip, !bead_raised_cons, !lifts_iff, Wp, Wq by easy.
    cbn [Z.eqb Pos.eqb Z.b2z]. rewrite Z.mul_0_l, <- E.
    replace (bead_raised s _ (fun e y => phi e (b p :: b p :: y)) _ _) with 0.
    + rewrite IH
        by (try apply (form_of_cons _ (fun e y => phi e (b p :: y))); auto using form_of_cons).
      apply over_ext. intros d J H. rewrite !(after_outside _ _ _ _ L H) by auto with datatypes.
      f_equal. lia.
    + symmetry. apply value_vanishes. intros y d _.
      destruct (bead_split n (b p) Hn) as (a & c & -> & Hc).
      refine (eq_trans _ (F [] _ _ (bead n a c) _ (Z.le_refl _))).
      now rewrite rel_same, Z.eqb_refl, Z.sub_0_r.
Qed.

Theorem sorted_raised L m phi e : form_of rule phi ->
  decreasing (map (fun p => key p) L) -> (forall p, In p L -> rightly_signed L p) ->
  @bead_raised l n s (Z.of_nat m) phi e (sort_down (map b L)) =
  over (fun d J => phi (e + d) (sort_down (map (after J) L))) (additions sgn m L).
Proof.
  intros F D G.
  assert (Near : forall g, (forall p, key p <= lift_key (g p) <= key p + 1) ->
                 ForallOrdPairs (fun A B => lift_key B <= lift_key A) (map g L)).
  { intros g H. clear G. induction L as [|p L IH]; constructor; [|apply IH, D].
    destruct D as [T _]. rewrite Forall_map in T. apply Forall_map. revert T. apply Forall_impl.
    intros q. generalize (H p) (H q). lia. }
  rewrite <- form_sorted, paired_raised; auto using sorted_paired, bead_raised_form.
  - apply over_ext. intros d J [_ H]%additions_spec. apply form_sorted; [|easy]. apply Near.
    intros p. unfold after. destruct (chosen p J) eqn:C; [|lia].
    apply chosen_in, H in C as [[_ R]%G S].
    assert (W : w (b p) = 1) by (destruct R as [|[|(q & _ & B)]]; unfold blocks in *; lia).
    pose proof (weight_next (b p)). unfold lift_key. compare_all. lia.
  - clear G Near. induction L as [|p L IH]; constructor; [|apply IH, D]. destruct D as [T _].
    rewrite Forall_map, Forall_forall in T. intros H%T. lia.
  - apply Near. lia.
Qed.

End Growth.
