(** * One node at a time (Lemma 5.4)

    What f_r does when the row that gains a node shares its residue with no other row, or with
    just one. A path within an open face takes only steps of the first kind. *)

From GoodmanWenzl Require Import Spec Vectors Relations Raising Diagrams Nodes Orbits Positions.
From GoodmanWenzl Require Import Faces Tableaux.

Lemma filter_two_rows a b n : (a < b)%nat -> filter (fun j => (j =? a) || (j =? b))%nat (seq 0 n) =
  (if (a <? n)%nat then [a] else []) ++ (if (b <? n)%nat then [b] else []).
Proof.
  intros H. induction n as [|n IH]; [easy|]. rewrite seq_S, filter_app, IH. cbn [filter Nat.add].
  destruct (Nat.eqb_spec n a), (Nat.eqb_spec n b), (a <? n)%nat eqn:?, (b <? n)%nat eqn:?,
    (a <? S n)%nat eqn:?, (b <? S n)%nat eqn:?; subst; reflexivity || lia.
Qed.

Lemma filter_one_row a n :
  filter (fun j => j =? a)%nat (seq 0 n) = if (a <? n)%nat then [a] else [].
Proof.
  induction n as [|n IH]; [easy|]. rewrite seq_S, filter_app, IH. cbn [filter Nat.add].
  destruct (Nat.eqb_spec n a), (a <? n)%nat eqn:?, (a <? S n)%nat eqn:?; subst; reflexivity || lia.
Qed.

Lemma count_row test a n : (forall j, (j < n)%nat -> test j = (j =? a)%nat) ->
  count test (seq 0 n) = Z.b2z (a <? n)%nat.
Proof.
  intros H. rewrite (count_ext _ (fun j => j =? a)%nat) by (intros j J%in_seq; apply H; lia).
  unfold count. rewrite filter_one_row. now destruct (a <? n)%nat.
Qed.

Lemma count_no_row test n : (forall j, (j < n)%nat -> test j = false) -> count test (seq 0 n) = 0.
Proof. intros H. apply count_zero. intros j J%in_seq. apply H. lia. Qed.

Lemma N_one_node l r lam i : N_exponent l r lam [i] =
  count (is_indent l r lam) (seq 0 i) - count (is_removable l r lam) (seq 0 i).
Proof.
  unfold N_exponent. cbn [map]. rewrite sum_cons, Z.add_0_r. f_equal. apply count_ext.
  intros j J%in_seq. cbn [listed existsb]. lia.
Qed.

Section Steps.
Context (k : nat) {l : Z} (Hl : 2 <= l).

(** The residue of the next node in row i. *)
Definition next (lam : list Z) (i : nat) : Z := residue l i (part lam i).

Lemma next_bound lam i : 0 <= next lam i < l.
Proof. apply Z.mod_pos_bound. lia. Qed.

Lemma next_entry lam i : entry_residue k (next lam i) mod l = entry k lam i mod l.
Proof.
  unfold entry_residue, next, residue, entry. rewrite <- Z.add_sub_assoc, Zplus_mod_idemp_l.
  f_equal. lia.
Qed.

Lemma next_congruent lam i mu j :
  (next mu j =? next lam i) = congruent l (entry k mu j) (entry k lam i).
Proof.
  unfold next at 1. rewrite <- (entry_indent k) by (easy || apply next_bound). unfold congruent.
  now rewrite next_entry.
Qed.

Lemma ends_congruent lam i j : (residue l j (part lam j - 1) =? next lam i) =
  congruent l (entry k lam j) (entry k lam i + 1).
Proof.
  rewrite <- (entry_removable k) by (easy || apply next_bound). unfold congruent.
  now rewrite (congruent_add l _ _ 1 (next_entry lam i)).
Qed.

Lemma not_own_successor a : congruent l a (a + 1) = false /\ congruent l (a + 1) a = false.
Proof. generalize (residues_near l a (a + 1) Hl). unfold congruent. lia. Qed.

(** No row ends in a node of the residue that row i is about to gain. *)
Definition unopposed (lam : list Z) (i : nat) :=
  forall j, (j < k)%nat -> congruent l (entry k lam j) (entry k lam i + 1) = false.

(** No other row could gain a node of that residue. *)
Definition lone (lam : list Z) (i : nat) :=
  forall j, (j < k)%nat -> congruent l (entry k lam j) (entry k lam i) = (j =? i)%nat.

Lemma unopposed_nodes lam i j : diagram lam -> unopposed lam i -> (j < k)%nat ->
  is_indent l (next lam i) lam j = congruent l (entry k lam j) (entry k lam i) /\
  is_removable l (next lam i) lam j = false.
Proof.
  intros D C J. split; [|unfold is_removable; now rewrite ends_congruent, C].
  rewrite (indent_when_clear k); auto using next_bound; unfold congruent; [now rewrite next_entry|].
  now rewrite (congruent_add l _ _ 1 (next_entry lam i)).
Qed.

Lemma f_one_node r lam : f k l r 1 (basis lam) ==
  map (fun i => 1 ·v^ N_exponent l r lam [i] · add_node k lam i) (indent_rows k l r lam).
Proof.
  apply value_equal. intros phi. rewrite value_f, value_basis.
  induction (indent_rows k l r lam) as [|i L IH]; [easy|]. cbn [choose].
  replace (choose 0 L) with [@nil nat] by now destruct L. cbn [map app value].
  now rewrite sum_cons, IH, Z.mul_1_l.
Qed.

Lemma lone_step lam i : diagram lam -> (i < k)%nat -> has_room lam i = true -> lone lam i ->
  let n := - count (fun j => congruent l (entry k lam j) (entry k lam i + 1)) (seq 0 i) in
  N_exponent l (next lam i) lam [i] = n /\
  f k l (next lam i) 1 (basis lam) == [1 ·v^ n · add_node k lam i].
Proof.
  intros D L R A n.
  assert (I : forall j, (j < k)%nat -> is_indent l (next lam i) lam j = (j =? i)%nat).
  { intros j J. unfold is_indent. fold (next lam j) (has_room lam j).
    rewrite next_congruent, A by easy.
    now destruct (Nat.eqb_spec j i) as [->|]. }
  assert (N : N_exponent l (next lam i) lam [i] = n).
  { rewrite N_one_node, count_no_row by (intros; rewrite I; lia). unfold n. rewrite Z.sub_0_l.
    f_equal.
    apply count_ext. intros j J%in_seq. unfold is_removable. rewrite ends_congruent.
    destruct (congruent l (entry k lam j) _) eqn:C; [|easy]. pose proof (part_decreases j lam D).
    destruct (Z.eq_dec (entry k lam j) (entry k lam (S j) + 1)) as [E|E];
      [|unfold entry in E; clear C; lia].
    rewrite E, congruent_successor, A in C by lia. apply Nat.eqb_eq in C as <-.
    rewrite has_room_iff, Nat.sub_succ, Nat.sub_0_r in R. lia. }
  split; [easy|]. rewrite f_one_node. unfold indent_rows.
  rewrite (filter_ext_in _ (fun j => j =? i)%nat), filter_one_row
    by (intros j J%in_seq; apply I; lia).
  rewrite (proj2 (Nat.ltb_lt i k) L). cbn [map]. now rewrite N.
Qed.

Lemma quiet_step lam i : diagram lam -> (i < k)%nat -> lone lam i -> unopposed lam i ->
  has_room lam i = true /\ N_exponent l (next lam i) lam [i] = 0 /\
  f k l (next lam i) 1 (basis lam) == basis (add_node k lam i).
Proof.
  intros D L A C. assert (R : has_room lam i = true).
  { apply (indent_has_room l (next lam i)). rewrite (proj1 (unopposed_nodes lam i i D C L)).
    apply Z.eqb_refl. }
  split; [easy|]. generalize (lone_step lam i D L R A).
  now rewrite count_no_row by (intros; apply C; lia).
Qed.

(** Rows a and b, and no others, can gain a node of that residue. *)
Lemma double_step lam i a b : diagram lam -> (a < b < k)%nat -> unopposed lam i ->
  (forall j, (j < k)%nat ->
    congruent l (entry k lam j) (entry k lam i) = ((j =? a) || (j =? b))%nat) ->
  has_room lam a = true /\ has_room lam b = true /\
  N_exponent l (next lam i) lam [a] = 0 /\ N_exponent l (next lam i) lam [b] = 1 /\
  f k l (next lam i) 1 (basis lam) == [1 ·v^ 0 · add_node k lam a; 1 ·v^ 1 · add_node k lam b].
Proof.
  intros D L C A. pose proof (fun j => unopposed_nodes lam i j D C) as N.
  assert (I : forall j, (j < k)%nat -> is_indent l (next lam i) lam j = ((j =? a) || (j =? b))%nat)
    by (intros j J; now rewrite (proj1 (N j J)), A).
  do 2 (split; [apply (indent_has_room l (next lam i)); rewrite I; lia|]).
  assert (E : forall t, (t <= b)%nat -> N_exponent l (next lam i) lam [t] = Z.b2z (a <? t)%nat).
  { intros t T. rewrite N_one_node, (count_row _ a), count_no_row; [lia|intros; apply N; lia|].
    intros j J. rewrite I; lia. }
  assert (Ea : N_exponent l (next lam i) lam [a] = 0) by (rewrite E; lia).
  assert (Eb : N_exponent l (next lam i) lam [b] = 1) by (rewrite E; lia).
  do 2 (split; [easy|]). rewrite f_one_node. unfold indent_rows.
  erewrite filter_ext_in by (intros j J%in_seq; apply I; lia).
  rewrite filter_two_rows, !(proj2 (Nat.ltb_lt _ k)) by lia. cbn [app map]. now rewrite Ea, Eb.
Qed.

(** A node that is a run by itself comes off the front of f(T) and of the weight. *)
Lemma first_step lam i T : starts_apart l (next lam i) (add_node k lam i) T ->
  weight_exponent k l lam (i :: T) =
    N_exponent l (next lam i) lam [i] + weight_exponent k l (add_node k lam i) T /\
  forall V, f_tableau k l lam (i :: T) V = f_tableau k l (add_node k lam i) T
    (f k l (next lam i) 1 V).
Proof. intros H. unfold weight_exponent, f_tableau. now rewrite runs_single. Qed.

Lemma entry_after lam i : fits k lam -> (i < k)%nat -> has_room lam i = true ->
  forall j, entry k (add_node k lam i) j = entry k lam j + Z.b2z (j =? i)%nat.
Proof. intros F L R j. unfold entry. rewrite (proj2 (add_node_parts k lam i F L R)). lia. Qed.

Lemma lone_apart lam i T : fits k lam -> standard k lam (i :: T) -> lone lam i ->
  starts_apart l (next lam i) (add_node k lam i) T.
Proof.
  intros F (L & R & S & _)%standard_cons A; [|easy]. destruct T as [|j T]; [easy|].
  apply Z.eqb_neq. fold (next (add_node k lam i) j). rewrite next_congruent, entry_after by easy.
  destruct (Nat.eqb_spec j i) as [->|]; [apply not_own_successor|].
  rewrite Z.add_0_r, A; [lia|apply S].
Qed.

Lemma path_head lam T : exists rest, path k lam T = lam :: rest.
Proof. destruct T; cbn [path]; eauto. Qed.

Lemma face_congruent lam mu i j : face l (plus_rho k lam) = face l (plus_rho k mu) ->
  (i < k)%nat -> (j < k)%nat ->
  congruent l (entry k lam j) (entry k lam i) = congruent l (entry k mu j) (entry k mu i).
Proof.
  intros A%face_alike I J; rewrite ?plus_rho_length; try lia. rewrite !plus_rho_entries in A.
  assert (P : forall t, (t < k)%nat ->
    In (entry k lam t,
      entry k mu t) (combine (map (entry k lam) (seq 0 k)) (map (entry k mu) (seq 0 k)))).
  { intros t T. assert (X : In t (seq 0 k)) by (apply in_seq; lia).
    induction (seq 0 k) as [|s L IH]; [easy|]. destruct X as [->|X]; [now left|right].
    apply IH; [|easy]. intros ? ? ? ? ? ?. apply A; now right. }
  now rewrite !congruent_floors, (A _ _ _ _ (P i I) (P j J)), (A _ _ _ _ (P j J) (P i I)) by lia.
Qed.

Lemma within_face T : forall nu, fits k nu -> standard k nu T ->
  Forall (fun lam => face l (plus_rho k lam) = face l (plus_rho k nu)) (path k nu T) ->
  weight_exponent k l nu T = 0 /\ f_tableau k l nu T (basis nu) == basis (shape k nu T).
Proof.
  induction T as [|i T IH]; intros nu F S; [easy|]. intros P%Forall_inv_tail.
  destruct (standard_cons k nu i T F S) as (L & R & S' & F' & _).
  assert (E : face l (plus_rho k (add_node k nu i)) = face l (plus_rho k nu)).
  { destruct (path_head (add_node k nu i) T) as [rest E]. fold path in P. rewrite E in P.
    apply (Forall_inv P). }
  assert (Q : lone nu i /\ unopposed nu i).
  { split; intros j J; generalize (face_congruent _ _ i j E L J)
      (residues_near l (entry k nu i) (entry k nu i + 1) Hl);
      rewrite !entry_after, Nat.eqb_refl by easy; unfold congruent;
      destruct (Nat.eqb_spec j i) as [->|]; cbn [Z.b2z]; rewrite ?Z.add_0_r; lia. }
  destruct Q as [A C]. destruct (first_step nu i T (lone_apart nu i T F S A)) as [-> ->].
  destruct (quiet_step nu i (proj1 F) L A C) as (_ & -> & ->). apply IH; try easy. now rewrite E.
Qed.

End Steps.

Theorem path_within_face k l nu T : 2 <= l -> fits k nu -> standard k nu T ->
  Forall (fun lam => face l (plus_rho k lam) = face l (plus_rho k nu)) (path k nu T) ->
  weight_exponent k l nu T = 0 /\ f_tableau k l nu T (basis nu) == basis (shape k nu T).
Proof. intros Hl. now apply within_face. Qed.
