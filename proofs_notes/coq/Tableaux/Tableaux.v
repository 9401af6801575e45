(** * Adding nodes to diagrams

    What [add_nodes] does to the parts, and to the indent and removable nodes; and how a tableau
    falls into runs. *)

From Coq Require Import ZifyBool.
From GoodmanWenzl Require Import Spec Vectors Relations Raising Diagrams Nodes.

(** ** Diagrams by their parts *)

Lemma part_beyond k lam i : fits k lam -> (k <= i)%nat -> part lam i = 0.
Proof. intros [_ L] H. apply nth_overflow. lia. Qed.

Lemma part_monotone lam i j : diagram lam -> (i <= j)%nat -> 0 <= part lam j <= part lam i.
Proof.
  intros D. induction 1 as [|j _ IH];
    [pose proof (part_decreases i lam D)|pose proof (part_decreases j lam D)]; lia.
Qed.

Lemma diagram_ext k lam mu :
  fits k lam -> fits k mu -> (forall i, part lam i = part mu i) -> lam = mu.
Proof.
  intros Hlam Hmu H. apply (plus_rho_injective k); try easy. rewrite !plus_rho_entries.
  apply map_ext. intros i. unfold entry. now rewrite H.
Qed.

Lemma from_parts k : forall g, (forall i, (i < k)%nat -> 0 <= g i) ->
  (forall i, (S i < k)%nat -> g (S i) <= g i) ->
  let lam := filter (Z.ltb 0) (map g (seq 0 k)) in
  fits k lam /\ forall i, (i < k)%nat -> part lam i = g i.
Proof.
  induction k as [|k IH]; intros g N M; [split; [apply fits_nil|lia]|].
  cbn [seq map filter]. rewrite <- seq_shift, map_map.
  destruct (IH (fun i => g (S i))) as [F P]; [intros; apply N; lia|intros; apply M; lia|].
  set (lam := filter _ _) in *. assert (H : hd 0 lam <= g 0%nat).
  { rewrite <- part_head.
    destruct k; [rewrite (part_beyond 0); auto|rewrite P by lia; apply M; lia]. }
  destruct F as [D L]. specialize (N 0%nat). compare_all.
  - split; [split; cbn [diagram length]; easy || lia|]. intros [|i] Hi; [easy|]. apply P. lia.
  - destruct lam; [|cbn in D, H; lia]. split; [apply fits_nil|].
    intros [|i] Hi; [cbn; lia|]. rewrite <- P by lia. now destruct i.
Qed.

Lemma has_room_iff lam i : has_room lam i = true <-> i = 0%nat \/ part lam i < part lam (i - 1).
Proof. unfold has_room. lia. Qed.

Lemma add_nodes_parts k lam rows : fits k lam ->
  (forall i, In i rows -> (i < k)%nat /\ has_room lam i = true) ->
  fits k (add_nodes k lam rows) /\
  forall j, part (add_nodes k lam rows) j = part lam j + Z.b2z (listed j rows).
Proof.
  intros F H. pose proof (fun i => part_decreases i lam (proj1 F)) as D.
  destruct (from_parts k (fun i => part lam i + Z.b2z (listed i rows))) as [F' P].
  - intros i _. specialize (D i). lia.
  - intros i _. specialize (D i). specialize (H (S i)).
    rewrite <- listed_in, has_room_iff, Nat.sub_succ, Nat.sub_0_r in H. lia.
  - split; [easy|]. intros j. destruct (le_lt_dec k j); [|now apply P].
    rewrite !(part_beyond k), listed_not; try easy. intros ?%H. lia.
Qed.

Lemma add_node_parts k lam i : fits k lam -> (i < k)%nat -> has_room lam i = true ->
  fits k (add_node k lam i) /\ forall j,
    part (add_node k lam i) j = part lam j + Z.b2z (j =? i)%nat.
Proof.
  intros F L R. destruct (add_nodes_parts k lam [i] F) as [F' P]; [now intros j [<-|[]]|].
  split; [easy|]. intros j. unfold add_node. now rewrite P, listed_cons, orb_false_r.
Qed.

Lemma indent_rows_iff k l r lam i :
  In i (indent_rows k l r lam) <-> (i < k)%nat /\ is_indent l r lam i = true.
Proof. unfold indent_rows. rewrite filter_In, in_seq. lia. Qed.

Lemma indent_has_room l r lam i : is_indent l r lam i = true -> has_room lam i = true.
Proof. now intros [_ ?]%andb_prop. Qed.

Lemma add_indent_nodes k l r lam rows : fits k lam -> incl rows (indent_rows k l r lam) ->
  fits k (add_nodes k lam rows) /\
  forall j, part (add_nodes k lam rows) j = part lam j + Z.b2z (listed j rows).
Proof.
  intros F H. apply add_nodes_parts; [easy|]. intros i []%H%indent_rows_iff.
  eauto using indent_has_room.
Qed.

(** Equal numbers have one residue, and neighbours do not. *)
Lemma residues_near l a b : 2 <= l ->
  (a = b -> a mod l = b mod l) /\ (a = b + 1 \/ b = a + 1 -> a mod l <> b mod l).
Proof.
  intros Hl. split; [now intros ->|].
  intros [-> | ->]; [pose proof (residue_add l b 1)|pose proof (residue_add l a 1)]; lia.
Qed.

(** An indent r-node that is added becomes removable, and no other r-node changes. *)
Lemma after_node k l r lam i j :
  2 <= l -> fits k lam -> (i < k)%nat -> is_indent l r lam i = true ->
  is_indent l r (add_node k lam i) j = is_indent l r lam j && negb (j =? i)%nat /\
  is_removable l r (add_node k lam i) j = is_removable l r lam j || (j =? i)%nat.
Proof.
  intros Hl F L I. destruct (add_node_parts k lam i F L (indent_has_room _ _ _ _ I)) as [_ P].
  unfold is_indent, is_removable, residue in *. rewrite !P. clear P.
  apply andb_prop in I as [<-%Z.eqb_eq I]. pose proof (part_decreases j lam (proj1 F)) as D.
  pose proof (fun a => residues_near l a (part lam i - Z.of_nat i) Hl) as N.
  destruct (Nat.eqb_spec j i) as [->|]; cbn [Z.b2z]; rewrite ?Z.add_0_r, ?Z.add_simpl_r; split.
  - specialize (N (part lam i + 1 - Z.of_nat i)). lia.
  - lia.
  - specialize (N (part lam j - Z.of_nat j)).
    destruct (Nat.eqb_spec (j - 1) i) as [E|]; [rewrite E|]; lia.
  - specialize (N (part lam j - 1 - Z.of_nat j)). destruct (Nat.eqb_spec (S j) i) as [E|];
      [rewrite E in *; replace (i - 1)%nat with j in I by lia|]; lia.
Qed.

(** If no row ends in an r-node, every row whose next node has residue r has room for it. *)
Lemma indent_when_clear k l r lam j : 2 <= l -> 0 <= r < l -> diagram lam -> (j < k)%nat ->
  (forall i, (i < k)%nat -> congruent l (entry k lam i) (entry_residue k r + 1) = false) ->
  is_indent l r lam j = congruent l (entry k lam j) (entry_residue k r).
Proof.
  intros Hl Hr D L H. unfold is_indent. rewrite <- (entry_indent k) by easy.
  destruct (congruent l (entry k lam j) _) eqn:C; [|easy]. destruct j as [|j]; [easy|].
  rewrite Nat.sub_succ, Nat.sub_0_r. pose proof (part_decreases j lam D).
  specialize (H j ltac:(lia)).
  destruct (Z.eq_dec (entry k lam j) (entry k lam (S j) + 1)) as [E|E];
    [|unfold entry in E; clear C H; lia].
  rewrite E, congruent_successor in H; congruence.
Qed.

(** ** Rows in order *)

Fixpoint ascending (rows : list nat) : Prop :=
  match rows with [] => True | i :: rest => (forall j, In j rest ->
    (i < j)%nat) /\ ascending rest end.

Lemma ascending_filter test n : forall s, ascending (filter test (seq s n)).
Proof.
  induction n as [|n IH]; intros s; [easy|]. cbn [seq filter]. destruct (test s); [|easy].
  split; [|easy]. intros j [?%in_seq _]%filter_In. lia.
Qed.

Lemma ascending_NoDup rows : ascending rows -> NoDup rows.
Proof. induction rows as [|i rows IH]; constructor; [intros ?%H; lia|apply IH, H]. Qed.

Lemma ascending_choose L : forall m rows, ascending L -> In rows (choose m L) -> ascending rows.
Proof.
  induction L as [|i L IH]; intros [|m] rows A; cbn [choose]; try easy; try now intros [<-|[]].
  destruct A as [A A']. intros [(rest & <- & I)%in_map_iff|I]%in_app_or; [|eauto].
  split; [|eauto]. intros j J. now apply A, (choose_spec _ _ _ I).
Qed.

(** ** Tableaux *)

Lemma shape_cons k lam i T : shape k lam (i :: T) = shape k (add_node k lam i) T.
Proof. reflexivity. Qed.

Lemma standard_cons k lam i T : fits k lam -> standard k lam (i :: T) ->
  (i < k)%nat /\ has_room lam i = true /\ standard k (add_node k lam i) T /\
  fits k (add_node k lam i) /\
  forall j, part (add_node k lam i) j = part lam j + Z.b2z (j =? i)%nat.
Proof. intros F (L & R%has_room_iff & S). repeat (split; [easy|]). now apply add_node_parts. Qed.

Lemma shape_parts k T : forall lam, fits k lam -> standard k lam T -> NoDup T ->
  fits k (shape k lam T) /\ forall j, part (shape k lam T) j = part lam j + Z.b2z (listed j T).
Proof.
  induction T as [|i T IH]; intros lam F S N; [split; [easy|intros; symmetry; apply Z.add_0_r]|].
  apply standard_cons in S as (_ & _ & S & F' & P); [|easy]. apply NoDup_cons_iff in N as [I N].
  destruct (IH _ F' S N) as [F'' Q]. split; [easy|]. intros j.
  rewrite shape_cons, Q, P, listed_cons.
  destruct (Nat.eqb_spec j i) as [->|]; [rewrite listed_not by easy|]; lia.
Qed.

(** The first run has the residue of the first node. *)
Lemma runs_head k l lam i T : exists rows later,
  runs k l lam (i :: T) = Run lam (residue l i (part lam i)) rows :: later.
Proof.
  cbn [runs]. destruct (runs _ _ _ T) as [|[nu r rows] later]; [|destruct (_ =? _)]; eauto.
Qed.

(** The tableau T from λ does not start with an r-node. *)
Definition starts_apart (l r : Z) (lam : list Z) (T : list nat) :=
  match T with [] => True | j :: _ => residue l j (part lam j) <> r end.

Lemma runs_single k l lam i T : let r := residue l i (part lam i) in
  starts_apart l r (add_node k lam i) T ->
  runs k l lam (i :: T) = Run lam r [i] :: runs k l (add_node k lam i) T.
Proof.
  intros r H. cbn [runs]. destruct T as [|j T]; [easy|].
  destruct (runs_head k l (add_node k lam i) j T) as (rows & later & ->). cbn in H. fold r.
  now compare_all.
Qed.

(** Each run starts where the one before it ends. *)
Fixpoint chain (k : nat) (l : Z) (lam : list Z) (R : list run) (mu : list Z) : Prop :=
  match R with
  | [] => lam = mu
  | Run nu r rows :: later =>
      nu = lam /\ 0 <= r < l /\ standard k lam rows /\ chain k l (shape k lam rows) later mu
  end.

Lemma runs_chain k l T : 0 < l ->
  forall lam, standard k lam T -> chain k l lam (runs k l lam T) (shape k lam T).
Proof.
  intros Hl. induction T as [|i T IH]; intros lam; [easy|]. intros (L & R & S%IH).
  pose proof (Z.mod_pos_bound (part lam i - Z.of_nat i) l Hl). rewrite shape_cons. cbn [runs].
  destruct (runs _ _ _ T) as [|[nu r rows] later]; [|destruct (_ =? _)];
    cbn [chain standard] in *; rewrite ?shape_cons; tauto.
Qed.

(** ** The operators are linear *)

Lemma value_f phi k l r m V : value phi (f k l r m V) =
  value (fun e lam =>
    sum (map (fun rows => phi (e + N_exponent l r lam rows) (add_nodes k lam rows))
             (choose m (indent_rows k l r lam)))) V.
Proof.
  unfold f. rewrite value_linear. apply value_ext. intros e lam.
  induction (choose _ _); cbn [map value]; rewrite ?sum_cons; [easy|lia].
Qed.

#[export] Instance f_proper k l r m : Proper (equal ==> equal) (f k l r m).
Proof. apply linear_proper. Qed.

#[export] Instance f_tableau_proper k l lam T : Proper (equal ==> equal) (f_tableau k l lam T).
Proof.
  unfold f_tableau. induction (runs k l lam T) as [|[nu r rows] R IH]; intros V W H; [easy|].
  apply IH. now rewrite H.
Qed.

Lemma f_tableau_linear k l lam T V :
  f_tableau k l lam T V == linear (fun x => f_tableau k l lam T (basis x)) V.
Proof.
  apply value_equal. unfold f_tableau. revert V.
  induction (runs k l lam T) as [|[nu r rows] R IH]; intros V phi; cbn [fold_left].
  { rewrite value_linear. apply value_ext. intros. now rewrite value_basis, Z.add_0_r. }
  rewrite IH. unfold f at 2. rewrite !value_linear. apply value_ext. intros e x.
  rewrite IH. unfold f at 3. rewrite !value_linear, value_basis. do 2 (apply value_ext; intros).
  f_equal. lia.
Qed.
