(** * Multipartitions as wedges of beads

    [wedge_of] is a bijection from the multipartitions that fit ks to the decreasing wedges with
    no negative position, and with ks_c beads for component c. *)

From GoodmanWenzl Require Import Spec Vectors Reach Diagrams Beads.

(** ** Sorted lists *)

Lemma decreasing_map_ext {A} (key : A -> Z) x : forall y,
  decreasing (map key x) -> decreasing (map key y) -> (forall a, In a x <-> In a y) -> x = y.
Proof.
  induction x as [|a x IH]; intros [|b y] Dx Dy H; [easy|destruct (proj2 (H b)); now left|
    destruct (proj1 (H a)); now left|].
  destruct Dx as [Ha Dx], Dy as [Hb Dy]. rewrite Forall_map, Forall_forall in Ha, Hb.
  assert (a = b) as <-.
  { destruct (proj1 (H a)) as [|?%Hb], (proj2 (H b)) as [|?%Ha]; auto with datatypes. lia. }
  f_equal. apply IH; try easy. intros c. specialize (H c). specialize (Ha c). specialize (Hb c).
  cbn [In] in H. intuition (subst; lia).
Qed.

Lemma decreasing_ext x y : decreasing x -> decreasing y -> (forall a, In a x <-> In a y) -> x = y.
Proof. intros Dx Dy. apply (decreasing_map_ext (fun a => a)); now rewrite map_id. Qed.

Lemma insert_permutation A x : Permutation (insert A x) (A :: x).
Proof.
  induction x as [|B x IH]; [easy|]. cbn [insert]. compare_all; [|easy]. rewrite IH. constructor.
Qed.

Lemma sort_down_permutation x : Permutation (sort_down x) x.
Proof. induction x as [|A x IH]; [easy|]. cbn. rewrite insert_permutation. now constructor. Qed.

Lemma sort_down_decreasing x : NoDup x -> decreasing (sort_down x).
Proof.
  induction 1 as [|A x N _ IH]; [easy|]. rewrite <- sort_down_permutation in N.
  change (decreasing (insert A (sort_down x))). induction (sort_down x) as [|B y IHy]; [now cbn|].
  cbn [insert In] in *. compare_all; [|apply decreasing_cons; split; [lia|easy]].
  destruct IH as [HB D]. split; [|tauto]. rewrite insert_permutation. now constructor.
Qed.

Lemma sort_down_ext x y : Permutation x y -> sort_down x = sort_down y.
Proof.
  induction 1 as [|A x y _ IH|A B x|]; [easy|exact (f_equal (insert A) IH)| |congruence].
  change (insert B (insert A (sort_down x)) = insert A (insert B (sort_down x))).
  induction (sort_down x) as [|C y IH]; do 3 (cbn [insert]; compare_all);
    solve [congruence|now replace B with A by lia].
Qed.

Lemma pairs_app {A} (R : A -> A -> Prop) x y : ForallOrdPairs R x -> ForallOrdPairs R y ->
  (forall a b, In a x -> In b y -> R a b) -> ForallOrdPairs R (x ++ y).
Proof.
  induction 1 as [|a x Ha _ IH]; intros Hy H; [easy|]. constructor; [|auto with datatypes].
  apply Forall_app. split; [easy|]. apply Forall_forall. auto with datatypes.
Qed.

Lemma pairs_seq {A} (R : A -> A -> Prop) (g : nat -> list A) n : forall j,
  (forall c, (j <= c < j + n)%nat -> ForallOrdPairs R (g c)) ->
  (forall c d a b, (j <= c < d)%nat -> (d < j + n)%nat -> In a (g c) -> In b (g d) -> R a b) ->
  ForallOrdPairs R (flat_map g (seq j n)).
Proof.
  induction n as [|n IH]; intros j In_one Across; [constructor|]. apply pairs_app.
  - apply In_one. lia.
  - apply IH; [intros; apply In_one|intros c d a b ? ?; apply Across]; lia.
  - intros a b Ha (d & Hd%in_seq & Hb)%in_flat_map. apply (Across j d); easy || lia.
Qed.

Lemma pairs_distinct {A} (g : A -> Z) x :
  ForallOrdPairs (fun a b => g a <> g b) x -> NoDup (map g x).
Proof.
  induction 1 as [|a x H _ IH]; constructor; [|easy]. rewrite Forall_forall in H.
  intros (b & E & Hb%H)%in_map_iff. congruence.
Qed.

Lemma pairs_decreasing {A} (key : A -> Z) test x :
  ForallOrdPairs (fun a b => test a = true -> test b = true -> key b < key a) x ->
  decreasing (map key (filter test x)).
Proof.
  induction 1 as [|a x H _ IH]; [easy|]. cbn [filter]. destruct (test a); [|easy]. split; [|easy].
  rewrite Forall_map, Forall_forall in *. intros b []%filter_In. auto.
Qed.

Lemma decreasing_filter {A} (key : A -> Z) test x :
  decreasing (map key x) -> decreasing (map key (filter test x)).
Proof.
  intros D. apply pairs_decreasing. induction x as [|a x IH]; constructor; [|apply IH, D].
  destruct D as [H _]. rewrite Forall_map in H. revert H. now apply Forall_impl.
Qed.

(** ** Rows *)

Lemma in_all_rows ks c i : In (c, i) (all_rows ks) <-> (c < length ks /\ i < nth c ks 0)%nat.
Proof.
  unfold all_rows. rewrite in_flat_map. split.
  - intros (d & ?%in_seq & (j & [= -> ->] & ?%in_seq)%in_map_iff). lia.
  - intros H. exists c. split; [|apply in_map]; apply in_seq; lia.
Qed.

Lemma all_rows_in_order (R : nat * nat -> nat * nat -> Prop) ks :
  (forall c i d j, (d < length ks)%nat -> (c < d \/ c = d /\ i < j)%nat -> R (c, i) (d, j)) ->
  ForallOrdPairs R (all_rows ks).
Proof.
  intros H. apply pairs_seq.
  - intros c Hc. generalize 0%nat at 1. induction (nth c ks O) as [|k IH]; intros j; constructor;
      [|apply IH].
    apply Forall_map, Forall_forall. intros i Hi%in_seq. apply H; lia.
  - intros c d a b ? ? (i & <- & _)%in_map_iff (j & <- & _)%in_map_iff. apply H; lia.
Qed.

(** ** Components *)

Lemma nth_map_seq {A} (g : nat -> A) n c d : (c < n)%nat -> nth c (map g (seq 0 n)) d = g c.
Proof.
  intros H. rewrite (nth_indep _ d (g O)) by now rewrite length_map, length_seq.
  now rewrite map_nth, seq_nth.
Qed.

Lemma component_multi ds : Forall diagram ds -> forall c, component (multi ds) c = nth c ds [].
Proof.
  induction 1 as [|d ds D _ IH]; intros c; [now destruct c|]. cbn [multi flat_map].
  induction d as [|a d IHd]; [destruct c; [easy|apply IH]|]. destruct D as (Ha & _ & D%IHd).
  destruct c; cbn [app component nth] in *; compare_all; congruence.
Qed.

Lemma all_fit_iff ks : forall ds, Forall2 fits ks ds <->
  length ds = length ks /\ forall c, (c < length ks)%nat -> fits (nth c ks O) (nth c ds []).
Proof.
  intros ds. split.
  - induction 1 as [|k d ks ds F _ [L IH]]; [easy|]. cbn [length]. split; [lia|].
    intros [|c] Hc; [easy|]. apply IH. lia.
  - revert ds. induction ks as [|k ks IH]; intros [|d ds] [L H]; try easy; constructor.
    + apply (H O). cbn. lia.
    + apply IH. split; [now injection L|]. intros c Hc. apply (H (S c)). cbn. lia.
Qed.

Lemma all_fit_diagrams ks ds : Forall2 fits ks ds -> Forall diagram ds.
Proof. induction 1 as [|k d ks ds [D _]]; auto. Qed.

Lemma from_components ks g : (forall c, (c < length ks)%nat -> fits (nth c ks O) (g c)) ->
  let lam := multi (map g (seq 0 (length ks))) in
  multi_fits ks lam /\ forall c, (c < length ks)%nat -> component lam c = g c.
Proof.
  intros H. assert (F : Forall2 fits ks (map g (seq 0 (length ks)))).
  { apply all_fit_iff. rewrite length_map, length_seq. split; [easy|]. intros c Hc.
    rewrite nth_map_seq; auto. }
  split; [eexists; eauto|]. intros c Hc. rewrite component_multi, nth_map_seq;
    eauto using all_fit_diagrams.
Qed.

Lemma component_fits ks lam c :
  multi_fits ks lam -> (c < length ks)%nat -> fits (nth c ks O) (component lam c).
Proof.
  intros (ds & -> & F). rewrite component_multi by eauto using all_fit_diagrams.
  now apply all_fit_iff.
Qed.

Lemma to_components ks lam :
  multi_fits ks lam -> multi (map (component lam) (seq 0 (length ks))) = lam.
Proof.
  intros (ds & -> & F). pose proof (all_fit_diagrams ks ds F) as D.
  apply all_fit_iff in F as [<- _]. f_equal.
  apply (nth_ext _ _ [] []); rewrite length_map, length_seq; [easy|]. intros c Hc.
  now rewrite nth_map_seq, component_multi.
Qed.

Lemma component_sizes ks lam c : multi_fits ks lam -> sum (component lam c) <= sum lam /\
  forall d, c <> d -> sum (component lam c) + sum (component lam d) <= sum lam.
Proof.
  intros (ds & -> & D%all_fit_diagrams).
  enough (H : 0 <= sum (multi ds) /\ forall c, sum (nth c ds []) <= sum (multi ds) /\
            forall d, c <> d -> sum (nth c ds []) + sum (nth d ds []) <= sum (multi ds)).
  { split; intros; rewrite !component_multi by easy; now apply H. }
  clear c. induction D as [|x ds Dx%diagram_length _ [P IH]].
  { split; [easy|]. intros [|c]; (split; [easy|now intros [|d]]). }
  change (multi (x :: ds)) with ((x ++ [0]) ++ multi ds). rewrite !sum_app. change (sum [0]) with 0.
  split; [lia|]. intros [|c]; cbn [nth]; [|destruct (IH c) as [? K]]; (split; [lia|]);
    intros [|d] N; try lia; [destruct (IH d)|specialize (K d)]; lia.
Qed.

Lemma entry_decreases k lam i j : diagram lam -> (i < j)%nat -> entry k lam j < entry k lam i.
Proof.
  intros D. unfold entry. induction 1 as [|j _ IH];
    [pose proof (part_decreases i lam D)|pose proof (part_decreases j lam D)]; lia.
Qed.

(** ** Wedges *)

(** The positions of the beads with the label j. *)
Definition track (n j : Z) (x : list Z) : list Z := positions n (filter (fun A => A mod n =? j) x).

Lemma in_track n j x a : 0 <= j < n -> In a (track n j x) <-> In (bead n a j) x.
Proof.
  intros Hj. unfold track, positions. rewrite in_map_iff. split.
  - intros (A & <- & [H <-%Z.eqb_eq]%filter_In). unfold bead.
    rewrite Z.mul_comm, <- Z.div_mod; easy || lia.
  - intros H. exists (bead n a j). now rewrite filter_In, position_bead, label_bead, Z.eqb_refl.
Qed.

Lemma track_decreasing n j x : 0 < n -> decreasing x -> decreasing (track n j x).
Proof.
  intros Hn D. apply pairs_decreasing. induction x as [|A x IH]; constructor; [|apply IH, D].
  destruct D as [H _]. revert H. apply Forall_impl. intros B L <-%Z.eqb_eq E%Z.eqb_eq.
  pose proof (Z.div_mod A n). pose proof (Z.div_mod B n). nia.
Qed.

Section Wedges.
Context {ks : list nat} (Hks : ks <> []).

Notation n := (Z.of_nat (length ks)).
Notation track_of c := (track n (n - 1 - Z.of_nat c)).

Lemma some_component : 0 < n.
Proof. destruct ks; [easy|cbn [length]; lia]. Qed.
Let Hn := some_component.

Definition bead_point (x : list Z) := decreasing x /\ Forall (Z.le 0) x /\
  forall c, (c < length ks)%nat -> length (track_of c x) = nth c ks O.

Definition multi_of (x : list Z) : list Z :=
  multi (map (fun c => minus_rho (track_of c x)) (seq 0 (length ks))).

Lemma beads_distinct lam : multi_fits ks lam -> NoDup (map (bead_of ks lam) (all_rows ks)).
Proof.
  intros F. apply pairs_distinct, all_rows_in_order. intros c i d j Hd H E. cbn [bead_of] in E.
  destruct H as [H|[-> H]].
  - apply (f_equal (fun A => A mod n)) in E. rewrite !label_bead in E; lia.
  - apply (entry_decreases (nth d ks O) (component lam d)) in H; [unfold bead in E; nia|].
    now apply (component_fits ks).
Qed.

Lemma wedge_decreasing lam : multi_fits ks lam -> decreasing (wedge_of ks lam).
Proof. intros F. now apply sort_down_decreasing, beads_distinct. Qed.

Lemma track_wedge lam c : multi_fits ks lam -> (c < length ks)%nat ->
  track_of c (wedge_of ks lam) = plus_rho (nth c ks O) (component lam c).
Proof.
  intros F Hc. apply decreasing_ext; [now apply track_decreasing, wedge_decreasing| |].
  { now apply plus_rho_decreasing, (component_fits ks). }
  intros a. unfold wedge_of.
  rewrite in_track, sort_down_permutation, plus_rho_entries, !in_map_iff by lia. split.
  - intros ([d i] & E & [Hd Hi]%in_all_rows). cbn [bead_of] in E. assert (d = c) as ->.
    { apply (f_equal (fun A => A mod n)) in E. rewrite !label_bead in E; lia. }
    exists i. rewrite in_seq. unfold bead in E. nia.
  - intros (i & <- & Hi%in_seq). exists (c, i). now rewrite in_all_rows.
Qed.

Lemma bead_nonnegative lam p : multi_fits ks lam -> In p (all_rows ks) -> 0 <= bead_of ks lam p.
Proof.
  destruct p as [c i]. intros F [Hc Hi]%in_all_rows. cbn [bead_of]. unfold bead, entry.
  pose proof (part_decreases i _ (proj1 (component_fits ks lam c F Hc))). nia.
Qed.

Lemma wedge_point lam : multi_fits ks lam -> bead_point (wedge_of ks lam).
Proof.
  intros F. split; [now apply wedge_decreasing|]. split.
  - unfold wedge_of. rewrite sort_down_permutation, Forall_map, Forall_forall.
    auto using bead_nonnegative.
  - intros c Hc. now rewrite track_wedge, plus_rho_length.
Qed.

Lemma multi_of_wedge lam : multi_fits ks lam -> multi_of (wedge_of ks lam) = lam.
Proof.
  intros F. rewrite <- (to_components ks lam F) at 2. unfold multi_of. f_equal. apply map_ext_in.
  intros c [_ Hc]%in_seq. rewrite track_wedge, minus_plus_rho; auto using component_fits.
Qed.

Lemma wedge_of_multi x : bead_point x -> multi_fits ks (multi_of x) /\ wedge_of ks (multi_of x) = x.
Proof.
  intros (D & N & L).
  assert (P : forall c, (c < length ks)%nat -> point (nth c ks O) (track_of c x)).
  { intros c Hc. split; [auto|]. split; [now apply track_decreasing|]. rewrite Forall_forall in *.
    intros a Ha%in_track; [|lia]. apply N in Ha. unfold bead in Ha. nia. }
  destruct (from_components ks (fun c => minus_rho (track_of c x))) as [F C].
  { intros c Hc. now apply plus_minus_rho, P. }
  split; [easy|]. apply decreasing_ext; [now apply wedge_decreasing|easy|]. intros A.
  destruct (bead_split n A Hn) as (a & j & -> & Hj). rewrite <- !in_track by easy.
  replace j with (n - 1 - Z.of_nat (Z.to_nat (n - 1 - j))) by lia.
  rewrite track_wedge, C, (proj2 (plus_minus_rho _ _ (P (Z.to_nat (n - 1 - j)) ltac:(lia))));
    easy || lia.
Qed.

Lemma wedges_are_points V :
  supported (multi_fits ks) V -> supported bead_point (rename (wedge_of ks) V).
Proof. intros H. apply supported_rename. intros lam e F%H. now apply wedge_point. Qed.

Lemma points_decreasing V : supported bead_point V -> supported decreasing V.
Proof. now intros H x e []%H. Qed.

Lemma multis_of_wedges V :
  supported (multi_fits ks) V -> rename multi_of (rename (wedge_of ks) V) == V.
Proof. intros H. apply rename_inverse. intros lam e F%H. now apply multi_of_wedge. Qed.

Lemma wedges_of_multis U : supported bead_point U ->
  supported (multi_fits ks) (rename multi_of U) /\ rename (wedge_of ks) (rename multi_of U) == U.
Proof.
  intros H. split; [apply supported_rename|apply rename_inverse];
    now intros x e []%H%wedge_of_multi.
Qed.

Lemma wedges_injective V W : supported (multi_fits ks) V -> supported (multi_fits ks) W ->
  rename (wedge_of ks) V == rename (wedge_of ks) W -> V == W.
Proof. intros HV HW E. now rewrite <- (multis_of_wedges V), E, multis_of_wedges. Qed.

End Wedges.
Arguments bead_point : clear implicits.
Arguments multi_of : clear implicits.
