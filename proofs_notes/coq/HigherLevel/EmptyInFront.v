(** * An empty component in front

    Its beads are a full column with a new greatest label. If its charge is high enough, the other
    beads lie beside that column, so the bar of (∅ | λ) is that of λ with ∅ put before each term. *)

From GoodmanWenzl Require Import Spec Vectors Relations Reach Bar Diagrams Rewriting Beads.
From GoodmanWenzl Require Import BeadOverlap BeadBar Multipartitions HigherNodes HigherFock.
From GoodmanWenzl Require Import FullColumn.

(** The same bead, when there is one more label. *)
Definition widen (n A : Z) : Z := bead (n + 1) (A / n) (A mod n).

Lemma laws_by_sum l (u : Z -> Z) X : 0 < l -> (forall a k, u (a + k * l) = u a - k) ->
  let T (h : pair_functional) e a b := h (e - (u a + u b)) a b in
  (laws l X -> laws l (T X)) /\ forall Y, swap_law l X Y -> swap_law l (T X) (T Y).
Proof.
  intros Hl U T. unfold T.
  assert (E : forall a b r, a mod l = b mod l -> u b + u (a + r) = u a + u (b + r)).
  { intros a b r [k ->]%congruent_multiple; [|easy]. rewrite (Z.add_shuffle0 a), !U. lia. }
  split; [intros [A B]; split|intros Y W].
  - intros e a b H. rewrite (Z.add_comm (u b)). auto.
  - intros e a b r H Hr. rewrite (Z.add_comm (u (a + r))), (E a b r H).
    generalize (B (e - (u a + u (b + r))) a b r H Hr). lia_on3 X.
  - intros e a b r H Hr. rewrite (Z.add_comm (u (a + r))), (E a b r H).
    generalize (W (e - (u a + u (b + r))) a b r H Hr). lia_on_both X Y.
Qed.

Section Widen.
Context {l n : Z} (Hl : 2 <= l) (Hn : 0 < n).

Lemma widen_spec A : widen n A / (n + 1) = A / n /\ widen n A mod (n + 1) = A mod n.
Proof. pose proof (Z.mod_pos_bound A n). unfold widen. rewrite position_bead, label_bead; lia. Qed.

Lemma widen_bead a c : 0 <= c < n -> widen n (bead n a c) = bead (n + 1) a c.
Proof. intros H. unfold widen. now rewrite position_bead, label_bead. Qed.

Lemma widen_decreasing x : decreasing x -> decreasing (map (widen n) x).
Proof.
  induction x as [|A x IH]; [easy|]. intros [H D]. split; [|auto]. apply Forall_map. revert H.
  apply Forall_impl. apply (fun B => stretch_increasing n (n + 1) (fun a => a) (fun c => c) Hn
                                       ltac:(split; lia) (fun _ _ H => H) B A).
Qed.

Lemma widen_dual phi e x :
  bead_dual l (n + 1) phi e (map (widen n) x) =
    bead_dual l n (fun e y => phi e (map (widen n) y)) e x.
Proof.
  assert (A : alpha (n + 1) (map (widen n) x) = alpha n x).
  { induction x as [|A x IH]; [easy|]. cbn [map alpha]. rewrite IH, count_map. f_equal.
    apply count_ext. intros B _. unfold congruent. now rewrite !(proj2 (widen_spec _)). }
  unfold bead_dual, bead_sign, bead_power, positions.
  now rewrite A, map_rev, map_map, (map_ext _ _ (fun A => proj1 (widen_spec A))),
    (sign_length _ x (length_map _ _)).
Qed.

Lemma widen_form j phi : form_of (bead_exchange l (n + 1)) phi -> form_of (bead_exchange l n)
  (fun e x => phi (e - @all_met l n j (map (widen n) x)) (map (widen n) x)).
Proof.
  intros F p q. specialize (F (map (widen n) p) (map (widen n) q)).
  apply (obeys_shift _ (- @all_met l n j (map (widen n) p) - @all_met l n j (map (widen n) q)))
    in F.
  set (h := fun e => between phi _ _ _) in F. apply obeys_laws in F as [A B]; [|lia..].
  apply obeys_laws; [easy..|]. set (u := @met l j). set (g := between _ p q).
  assert (E : forall c d e a b, 0 <= c < n -> 0 <= d < n ->
              labelled n g c d e a b = labelled (n + 1) h c d (e - (u a + u b)) a b).
  { intros c d e a b Hc Hd. unfold labelled, g, h, between, all_met, u. rewrite map_app. cbn [map].
    rewrite total_app, !total_cons, !widen_bead, !position_bead by lia. f_equal. lia. }
  assert (U : forall a k, u (a + k * l) = u a - k).
  { intros a k. unfold u, met. replace (j - 1 - (a + k * l)) with (j - 1 - a + - k * l) by lia.
    rewrite Z.div_add; lia. }
  pose proof (fun X => laws_by_sum l u X ltac:(lia) U) as T. cbv zeta in T. split; [|split].
  - intros c Hc. eapply laws_ext, T, (A c); [intros; now apply E|lia].
  - eapply laws_ext, T, (B c d); try lia. intros. rewrite !E by lia. cbv beta.
    now rewrite Z.add_sub_swap.
  - intros e a b r. rewrite !E by lia. apply T, B; lia.
Qed.

End Widen.

Lemma all_rows_cons k ks :
  all_rows (k :: ks) = map (pair O) (seq 0 k) ++ map (fun '(c, i) => (S c, i)) (all_rows ks).
Proof.
  unfold all_rows. cbn [length seq flat_map nth]. f_equal. rewrite <- seq_shift.
  induction (seq 0 (length ks)) as [|c L IH]; [easy|]. cbn [map flat_map].
  now rewrite map_app, IH, map_map.
Qed.

Lemma wedge_in_front k ks lam : let n := Z.of_nat (length ks) in
  wedge_of (k :: ks) (0 :: lam) = sort_down (map (widen n) (wedge_of ks lam) ++ @column n 0 k).
Proof.
  intros n. apply sort_down_ext. unfold wedge_of.
  rewrite sort_down_permutation, all_rows_cons, map_app, Permutation_app_comm, !map_map.
  apply Permutation_app; apply Permutation_refl'.
  - apply map_ext_in. intros [c i] [Hc _]%in_all_rows. cbn [bead_of]. fold n.
    rewrite widen_bead by lia. cbn [length]. f_equal; lia.
  - transitivity (map (fun a => bead (n + 1) a n) (plus_rho k [])).
    + rewrite plus_rho_entries, map_map. apply map_ext. intros i. cbn [bead_of length].
      f_equal; lia.
    + induction k as [|k IH]; [easy|]. cbn [plus_rho map column hd tl]. now rewrite IH.
Qed.

Lemma fits_in_front k ks V :
  supported (multi_fits ks) V -> supported (multi_fits (k :: ks)) (rename (cons 0) V).
Proof.
  intros H. apply supported_rename. intros lam e (ds & -> & F)%H. exists ([] :: ds).
  auto using fits_nil.
Qed.

Lemma spread_tail l N a s k ks : spread l N (a :: s) (k :: ks) ->
  spread l N s ks /\ forall c, (c < length ks)%nat -> Z.of_nat (nth c ks O) + N - 1 <= Z.of_nat k.
Proof.
  intros [[= L] H]. cbn [length] in H. split; [split; [easy|]|]; intros c Hc.
  - destruct (H (S c)) as (C%Z.eqb_eq & ? & G), (H 1%nat) as [C'%Z.eqb_eq _]; try lia.
    split; [apply Z.eqb_eq; cbn [nth] in *; congruence|]. split; [easy|]. intros d Hd.
    apply (G (S d)). lia.
  - destruct (H O) as (_ & _ & G); [lia|]. apply (G (S c)). lia.
Qed.

Theorem higher_bar_in_front l N a s k ks V W : 2 <= l -> s <> [] -> spread l N (a :: s) (k :: ks) ->
  supported (fun lam => sum lam <= N) V -> supported (fun lam => sum lam <= N) W ->
  higher_bar_is l ks V W -> higher_bar_is l (k :: ks) (rename (cons 0) V) (rename (cons 0) W).
Proof.
  intros Hl Hs [S Gap]%spread_tail SV SW. pose proof (spread_nonempty _ _ _ _ S Hs) as Hks.
  rewrite !higher_bar_iff by easy. intros (HV & HW & H). do 2 (split; [now apply fits_in_front|]).
  pose proof (some_component Hks) as Hn. set (n := Z.of_nat (length ks)) in *.
  replace (Z.of_nat (length (k :: ks))) with (n + 1) by (cbn [length]; lia). intros phi F.
  assert (B : forall lam, multi_fits ks lam -> sum lam <= N ->
              Forall (@beside n 0 k) (map (widen n) (wedge_of ks lam))).
  { intros lam Fit Small. unfold wedge_of.
    rewrite sort_down_permutation, !Forall_map, Forall_forall.
    intros [c i] [Hc Hi]%in_all_rows. cbn [bead_of]. fold n. rewrite widen_bead by lia.
    do 2 eexists. split; [reflexivity|]. unfold entry. destruct (component_sizes ks lam c Fit).
    pose proof (part_bounds _ i (proj1 (component_fits ks lam c Fit Hc))). specialize (Gap c). lia.
    }
  specialize (H _ (widen_form Hl Hn (Z.of_nat k) _ (form_of_append phi (@column n 0 k) F))).
  rewrite value_bead_reversed, !value_rename in *.
  etransitivity; [|etransitivity; [exact H|]]; apply value_on; intros lam e Hlam;
    rewrite wedge_in_front; fold n.
  - rewrite dual_with_column, widen_dual; eauto using widen_decreasing, wedge_decreasing.
  - rewrite (column_merged Hl Hn), Z.sub_add; eauto using widen_decreasing, wedge_decreasing.
Qed.
