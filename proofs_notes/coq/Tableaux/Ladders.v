(** * The ladder tableau has (L′)

    Let κ be μ cut before ladder n. If μ is regular, each row of κ above a node of that ladder has
    its next node on one of the ladders n to n + l − 2. So it has an indent node of the ladder's
    residue only if that node is on the ladder, and has no removable one. *)

From GoodmanWenzl Require Import Spec Vectors Relations Diagrams Nodes Tableaux.

Lemma standard_app k T U : forall lam,
  standard k lam T -> standard k (shape k lam T) U -> standard k lam (T ++ U).
Proof. induction T as [|i T IH]; intros lam; [easy|]. cbn [app standard]. intuition. Qed.

(** Distinct indent r-nodes make a tableau, which is one run if no r-node follows. *)
Lemma indent_run k l r rows : 2 <= l -> forall lam, fits k lam -> NoDup rows ->
  incl rows (indent_rows k l r lam) -> standard k lam rows /\
  forall U, rows <> [] -> starts_apart l r (shape k lam rows) U ->
    runs k l lam (rows ++ U) = Run lam r rows :: runs k l (shape k lam rows) U.
Proof.
  intros Hl. induction rows as [|i rows IH]; intros lam F; [easy|].
  intros [N N']%NoDup_cons_iff [[L Ii]%indent_rows_iff I]%incl_cons_inv.
  pose proof (indent_has_room _ _ _ _ Ii) as Room.
  destruct (IH (add_node k lam i)) as [S R]; [|easy| |].
  - now apply add_node_parts.
  - intros j J. assert (j <> i) by congruence. apply I, indent_rows_iff in J. apply indent_rows_iff.
    rewrite (proj1 (after_node k l r lam i j Hl F L Ii)). lia.
  - split; [now apply has_room_iff in Room|]. intros U _ A. apply andb_prop in Ii as [E%Z.eqb_eq _].
    destruct rows as [|j rows]; [subst r; now apply runs_single|].
    rewrite <- app_comm_cons. remember ((j :: rows) ++ U) as rest eqn:X. cbn [runs]. subst rest.
    now rewrite R, E, Z.eqb_refl.
Qed.

Lemma filter_prefix (t u : nat -> bool) n : (forall i, t i = true -> u i = true) ->
  (forall i j, t i = true -> (j < i)%nat -> u j = true -> t j = true) ->
  forall s, filter t (seq s n) = firstn (length (filter t (seq s n))) (filter u (seq s n)).
Proof.
  intros Sub Up. induction n as [|n IH]; intros s; [easy|]. cbn [seq filter]. destruct (t s) eqn:T.
  - rewrite (Sub s T). cbn [length firstn]. now f_equal.
  - destruct (u s) eqn:U; [|easy]. destruct (filter t _) as [|i rest] eqn:E; [easy|].
    assert (I : In i (filter t (seq (S s) n))) by (rewrite E; now left).
    apply filter_In in I as [I%in_seq Ti]. rewrite (Up i s) in T; easy || lia.
Qed.

Section Ladders.
Context (k : nat) {l : Z} (Hl : 2 <= l) (mu : list Z) (F : fits k mu) (Reg : regular l mu).

Definition ladder (i : nat) (j : Z) : Z := Z.of_nat i + (l - 1) * j.
Definition ladder_rows (n : nat) : list nat := filter (on_ladder l mu n) (seq 0 k).

(** κ holds the nodes of μ on the ladders before n. *)
Definition cut (n : nat) (kappa : list Z) := fits k kappa /\
  forall i j, 0 <= j -> (j < part kappa i <-> j < part mu i /\ ladder i j < Z.of_nat n).

Lemma on_ladder_iff n i :
  on_ladder l mu n i = true <-> exists j, 0 <= j < part mu i /\ ladder i j = Z.of_nat n.
Proof.
  unfold on_ladder, ladder. set (d := Z.of_nat n - Z.of_nat i). split.
  - intros H. exists (d / (l - 1)). generalize (Z.div_mod d (l - 1)) (Z.div_pos d (l - 1)). lia.
  - intros (j & Hj & E). replace d with (j * (l - 1)) by lia. rewrite Z.mod_mul, Z.div_mul by lia.
    nia.
Qed.

Lemma on_ladder_next n kappa i : cut n kappa ->
  on_ladder l mu n i = true <-> part kappa i < part mu i /\ ladder i (part kappa i) = Z.of_nat n.
Proof.
  intros [[D _] C]. pose proof (part_decreases i kappa D). rewrite on_ladder_iff. split.
  - intros (j & Hj & E). enough (j = part kappa i) by (subst; lia).
    generalize (C i j) (C i (j - 1)). unfold ladder in *. lia.
  - intros []. exists (part kappa i). lia.
Qed.

Lemma ladder_rows_iff n i : In i (ladder_rows n) <-> on_ladder l mu n i = true.
Proof.
  unfold ladder_rows. rewrite filter_In, in_seq. split; [easy|]. intros H. split; [|easy].
  apply on_ladder_iff in H as (j & Hj & _). generalize (part_beyond k mu i F). lia.
Qed.

(** In a regular diagram, the rows lose at least 1 in every l − 1. *)
Lemma regular_drop i : 0 < part mu i -> forall n, 0 <= n ->
  forall t, ladder t n <= Z.of_nat i -> part mu i + n <= part mu t.
Proof.
  intros P. unfold ladder. refine (natlike_ind _ _ _); [intros t H|intros n Hn IH t H].
  - generalize (part_monotone mu t i (proj1 F)). lia.
  - generalize (IH (t + Z.to_nat (l - 1))%nat) (Reg t)
      (part_monotone mu t (t + Z.to_nat (l - 1)) (proj1 F)). lia.
Qed.

Lemma row_above n kappa i t : cut n kappa -> on_ladder l mu n i = true -> (t < i)%nat ->
  part kappa i < part kappa t /\ Z.of_nat n <= ladder t (part kappa t) < Z.of_nat n + l - 1 /\
  (ladder t (part kappa t) = Z.of_nat n -> on_ladder l mu n t = true).
Proof.
  intros K [P E]%(on_ladder_next n kappa i K) L. rewrite (on_ladder_next n kappa t K).
  destruct K as [[D _] C]. pose proof (part_decreases i kappa D).
  pose proof (part_monotone mu t i (proj1 F)).
  assert (B : part kappa i < part kappa t) by (apply C; unfold ladder in *; lia).
  generalize (C t (part kappa t)) (C t (part kappa t - 1))
    (regular_drop i ltac:(lia) (part kappa t - part kappa i) ltac:(lia) t). unfold ladder in *. lia.
Qed.

(** The nodes of ladder n have the residue −n, and those of the next l − 1 ladders do not. *)
Lemma ladder_residue n i j :
  n <= ladder i j < n + l -> (residue l i j =? (- n) mod l) = (ladder i j =? n).
Proof.
  intros H. unfold residue.
  replace (j - Z.of_nat i) with (- ladder i j + j * l) by (unfold ladder; lia).
  rewrite Z_mod_plus_full. generalize (residue_add l (- ladder i j) (ladder i j - n)).
  replace (- ladder i j + (ladder i j - n)) with (- n) by lia. lia.
Qed.

Section OneLadder.
Context (n : nat) (kappa : list Z) (K : cut n kappa).
Notation r := ((- Z.of_nat n) mod l).

Lemma ladder_indent i : on_ladder l mu n i = true -> is_indent l r kappa i = true.
Proof.
  intros H. pose proof (proj1 (on_ladder_next n kappa i K) H) as [_ E]. unfold is_indent.
  rewrite ladder_residue by lia. generalize (fun L => proj1 (row_above n kappa i (i - 1) K H L)).
  lia.
Qed.

Lemma ladder_incl : incl (ladder_rows n) (indent_rows k l r kappa).
Proof. intros i [I H]%filter_In. apply filter_In. auto using ladder_indent. Qed.

Lemma ladder_has_L' :
  Permutation (ladder_rows n) (firstn (length (ladder_rows n)) (indent_rows k l r kappa)) /\
  none_removable_above l r kappa (ladder_rows n).
Proof.
  split.
  - apply Permutation_refl', filter_prefix; [apply ladder_indent|]. intros i t H L [I _]%andb_prop.
    destruct (row_above n kappa i t K H L) as (_ & B & O). rewrite ladder_residue in I; lia.
  - intros i t H%ladder_rows_iff L. destruct (row_above n kappa i t K H L) as (_ & B & _).
    unfold is_removable.
    replace (residue l t (part kappa t - 1)) with (residue l (S t) (part kappa t))
      by (unfold residue; f_equal; lia).
    rewrite ladder_residue; unfold ladder in *; lia.
Qed.

Lemma cut_next : standard k kappa (ladder_rows n) -> cut (S n) (shape k kappa (ladder_rows n)).
Proof.
  intros St. destruct (shape_parts k _ kappa (proj1 K) St) as [F' P].
  { apply ascending_NoDup, ascending_filter. }
  split; [easy|]. intros i j Hj. rewrite P.
  pose proof (listed_in i (ladder_rows n)) as I. rewrite ladder_rows_iff in I.
  pose proof (on_ladder_next n kappa i K) as O. pose proof (proj2 K i j Hj) as C.
  assert (U : j < part mu i -> ladder i j = Z.of_nat n -> on_ladder l mu n i = true)
    by (intros; apply on_ladder_iff; exists j; lia).
  assert (M : ladder i j = ladder i (part kappa i) <-> j = part kappa i) by (unfold ladder; nia).
  lia.
Qed.

End OneLadder.

(** The next ladder with a node on it is at most l − 1 further on, so its residue is another. *)
Lemma next_ladder_apart n len kappa : cut (S n) kappa ->
  let T := flat_map ladder_rows (seq (S n) len) in
  standard k kappa T -> starts_apart l ((- Z.of_nat n) mod l) kappa T.
Proof.
  intros [[D _] C] T.
  assert (I : forall i, In i T -> exists j, 0 <= j < part mu i /\ Z.of_nat n < ladder i j).
  { intros i (m & M%in_seq & (j & ? & ?)%ladder_rows_iff%on_ladder_iff)%in_flat_map.
    exists j. lia. }
  destruct T as [|i T']; [easy|]. intros (_ & R & _). destruct (I i) as (j & Hj & L); [now left|].
  pose proof (part_decreases i kappa D).
  assert (B : Z.of_nat n < ladder i (part kappa i) < Z.of_nat n + l).
  { generalize (C i j) (C i (part kappa i)) (C i (part kappa i - 1)) (C (i - 1)%nat (part kappa i)).
    unfold ladder in *. destruct (Z.eq_dec (part kappa i) 0) as [E|]; [rewrite E in *|]; lia. }
  apply Z.eqb_neq. rewrite ladder_residue; lia.
Qed.

Lemma ladders_from len : forall n kappa, cut n kappa -> let T := flat_map ladder_rows (seq n len) in
  standard k kappa T /\ cut (n + len) (shape k kappa T) /\ has_L' k l kappa T.
Proof.
  induction len as [|len IH]; intros n kappa K; cbn [seq flat_map].
  { rewrite Nat.add_0_r. repeat (split; [easy|]). constructor. }
  destruct (indent_run k l _ _ Hl kappa (proj1 K) (ascending_NoDup _ (ascending_filter _ _ _))
              (ladder_incl n kappa K)) as [St R]. fold (ladder_rows n) in St, R.
  pose proof (cut_next n kappa K St) as K'. destruct (IH _ _ K') as (St' & K'' & L).
  split; [now apply standard_app|].
  split; [unfold shape; now rewrite fold_left_app, Nat.add_succ_r|].
  destruct (list_eq_dec Nat.eq_dec (ladder_rows n) []) as [E|E]; [now rewrite E in *|].
  unfold has_L'. rewrite R by auto using next_ladder_apart.
  constructor; [now apply ladder_has_L'|easy].
Qed.

Lemma ladder_tableau_spec : let T := ladder_tableau k l mu in
  standard k [] T /\ shape k [] T = mu /\ has_L' k l [] T.
Proof.
  destruct (ladders_from (k + Z.to_nat ((l - 1) * part mu 0)) 0 []) as (St & [F' C] & L).
  { split; [apply fits_nil|]. intros i j Hj. replace (part [] i) with 0 by now destruct i.
    unfold ladder. nia. }
  split; [easy|]. split; [|easy]. apply (diagram_ext k _ _ F' F). intros i.
  set (kappa := shape _ _ _) in *.
  pose proof (part_decreases i kappa (proj1 F')).
  pose proof (part_monotone mu 0 i (proj1 F) ltac:(lia)).
  generalize (C i (part mu i)) (C i (part kappa i)) (part_beyond k mu i F). unfold ladder. nia.
Qed.

End Ladders.

Theorem ladder_tableau_good k l mu : 2 <= l -> fits k mu -> regular l mu ->
  let T := ladder_tableau k l mu in standard k [] T /\ shape k [] T = mu /\ has_L' k l [] T.
Proof. intros. now apply ladder_tableau_spec. Qed.
