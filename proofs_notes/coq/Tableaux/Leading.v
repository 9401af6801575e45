(** * Leading terms (Lemmas 3.7, 3.8 and 4.3)

    G̃(ν) is ν plus diagrams that are lexicographically before ν, and a run with (L′) keeps that
    shape. The paper claims dominance, which is false. *)

From GoodmanWenzl Require Import Spec Vectors Reach Canonical Diagrams Nodes Fock Orbits Tableaux.

(** λ first differs from μ in row p, and is shorter there. *)
Definition shorter_at (p : nat) (lam mu : list Z) :=
  (forall i, (i < p)%nat -> part lam i = part mu i) /\ part lam p < part mu p.

Lemma lex_less_iff lam : forall mu, diagram lam -> diagram mu ->
  lex_less lam mu = true <-> exists p, shorter_at p lam mu.
Proof.
  induction lam as [|a lam IH]; intros [|b mu] D E; cbn [lex_less].
  - split; [easy|]. intros (p & _ & H). lia.
  - split; [|easy]. exists 0%nat. split; [lia|apply E].
  - split; [easy|]. intros (p & _ & H). pose proof (part_decreases p _ D).
    destruct p; cbn in *; lia.
  - specialize (IH mu (proj2 (proj2 D)) (proj2 (proj2 E))). split.
    + intros [L|[->%Z.eqb_eq (p & A & L)%IH]%andb_prop]%orb_prop; [exists 0%nat; split; cbn; lia|].
      exists (S p). split; [|easy]. intros [|i] Hi; [easy|]. apply A. lia.
    + intros ([|p] & A & L); [cbn in L; lia|]. pose proof (A 0%nat) as A0. cbn in A0.
      rewrite (proj2 IH); [lia|]. exists p. split; [|easy]. intros i Hi. apply (A (S i)). lia.
Qed.

(** ** The canonical basis *)

Definition excess (t : Z) : list Z -> Z := total (fun a => Z.max 0 (a - t)).

Lemma reach_excess l t x y : reach l x y -> excess t y <= excess t x.
Proof.
  unfold excess. induction 1 as [x y H| |]; [now rewrite (total_permutation _ x y H)| |lia].
  rewrite !total_cons. lia.
Qed.

Lemma excess_bounds t x : 0 <= excess t x /\ (Forall (fun b => b < t) x -> excess t x = 0).
Proof. unfold excess. induction x; [easy|]. rewrite total_cons, Forall_cons_iff. intuition lia. Qed.

Lemma excess_shorter k : forall lam mu, diagram mu ->
  (forall t, excess t (plus_rho k lam) <= excess t (plus_rho k mu)) ->
  plus_rho k lam = plus_rho k mu \/ exists p, shorter_at p lam mu.
Proof.
  induction k as [|k IH]; intros lam mu D H; [now left|].
  pose proof (plus_rho_decreasing (S k) mu D) as [B _]. cbn [plus_rho] in *.
  unfold excess in H. setoid_rewrite total_cons in H.
  destruct (Z.lt_trichotomy (hd 0 lam) (hd 0 mu)) as [L|[E|L]].
  - right. exists 0%nat. split; [lia|now rewrite !part_head].
  - rewrite E in *. destruct (IH (tl lam) (tl mu)) as [->|(p & A & L)]; auto.
    + now apply diagram_tail.
    + intros t. specialize (H t). unfold excess. lia.
    + right. exists (S p). split; [|now rewrite <- !part_tail].
      intros [|i] Hi; [now rewrite !part_head|]. rewrite <- !part_tail. apply A. lia.
  - set (t := hd 0 mu + Z.of_nat k) in *. apply (excess_bounds t) in B.
    generalize (H t) (proj1 (excess_bounds t (plus_rho k (tl lam)))). unfold excess in *. lia.
Qed.

Theorem canonical_leads k l mu V : 2 <= l -> is_canonical k l mu V -> leads mu V.
Proof.
  intros Hl (Hmu & HV & C)%(is_canonical_iff Plus); [|easy]. fold (minus V (basis mu)).
  assert (HD : in_F k (minus V (basis mu))) by now apply supported_minus, supported_basis.
  intros lam e H. pose proof (HD lam e H) as F. fold (minus V (basis mu)) in H.
  rewrite <- (coefficient_on_wedges k) in H by easy. unfold on_wedges, rename, minus in H.
  rewrite map_app in H.
  apply (canonical_lower Hl _ _ C) in H as (_ & _ & R & N).
  apply lex_less_iff; [apply F|apply Hmu|].
  destruct (excess_shorter k lam mu) as [E|]; eauto using reach_excess; [apply Hmu|].
  rewrite E in N. lia.
Qed.

(** ** One run *)

Lemma firstn_incl {A} m (L : list A) : incl (firstn m L) L.
Proof. intros a I. rewrite <- (firstn_skipn m L). auto with datatypes. Qed.

Lemma firstn_closed L : forall m i j, ascending L -> In i (firstn m L) -> In j L -> (j < i)%nat ->
  In j (firstn m L).
Proof.
  induction L as [|t L IH]; intros [|m] i j; try easy. cbn [firstn].
  intros [A A'] I [<-|J] H; [now left|].
  destruct I as [<-|I]; [apply A in J; lia|right; eauto].
Qed.

Theorem first_nodes_exponent k l r m lam : let rows := firstn m (indent_rows k l r lam) in
  none_removable_above l r lam rows -> N_exponent l r lam rows = 0.
Proof.
  intros rows H. unfold N_exponent.
  rewrite (map_ext_in _ (fun _ => 0)); [clear; now induction rows|].
  intros i I. rewrite !(proj2 (count_zero _ _)); [easy|intros j J%in_seq..]; [apply (H i); easy|].
  destruct (is_indent l r lam j) eqn:E; [|easy]. apply negb_false_iff, listed_in.
  apply (firstn_closed _ m i); [apply ascending_filter|easy| |lia].
  apply firstn_incl, indent_rows_iff in I. apply indent_rows_iff. lia.
Qed.

Lemma choose_first L : forall m, NoDup L -> length (firstn m L) = m -> exists others,
  choose m L = firstn m L :: others /\
  forall J, In J others -> exists j, In j J /\ ~ In j (firstn m L).
Proof.
  induction L as [|i L IH]; intros [|m] N E; try easy; try now exists [].
  apply NoDup_cons_iff in N as [I N]. injection E as E. destruct (IH m N E) as (others & C & O).
  cbn [choose firstn]. rewrite C. eexists. split; [reflexivity|].
  intros J [(J' & <- & H)%in_map_iff|H]%in_app_or.
  - destruct (O J' H) as (j & Hj & Nj). exists j. split; [now right|]. intros [<-|]; [|easy].
    apply I, (choose_spec L m J'); [rewrite C; now right|easy].
  - destruct (existsb (fun j => negb (listed j (firstn m L))) J) eqn:X.
    + apply existsb_exists in X as (j & Hj & Nj). exists j. split; [easy|].
      intros [<-|Y%listed_in]; [now apply I, (choose_spec _ _ _ H)|now rewrite Y in Nj].
    + exfalso. assert (NJ : forall L m J, NoDup L -> In J (choose m L) -> NoDup J).
      { clear. induction L as [|i L IH]; intros [|m] J N; cbn [choose]; try easy;
          try (intros [<-|[]]; constructor). apply NoDup_cons_iff in N as [I N].
        intros [(J' & <- & H)%in_map_iff|H]%in_app_or; [constructor|]; eauto.
        intros ?%(choose_spec _ _ _ H). easy. }
      pose proof (NoDup_incl_length (l' := firstn m L) (NJ _ _ _ N H)) as B.
      rewrite (proj1 (choose_spec _ _ _ H)), E in B. apply (Nat.nle_succ_diag_l m), B.
      intros j Hj. apply listed_in, not_false_iff_true. intros Y. apply not_true_iff_false in X.
      apply X, existsb_exists. exists j. now rewrite Y.
Qed.

Section OneRun.
Context (k : nat) {l : Z} (Hl : 2 <= l) (r : Z) (m : nat) (nu : list Z) (Fnu : fits k nu).
Notation top := (firstn m (indent_rows k l r nu)).
Context (Hm : length top = m) (Hremovable : none_removable_above l r nu top).
Notation mu := (add_nodes k nu top).

Lemma top_NoDup : NoDup top.
Proof.
  pose proof (ascending_NoDup _ (ascending_filter (is_indent l r nu) k 0)) as N.
  destruct (choose_first _ m N Hm) as (others & C & _).
  eapply ascending_NoDup, ascending_choose; [apply ascending_filter|rewrite C; now left].
Qed.

Definition agree_above (J : list nat) (p : nat) :=
  forall i, (i < p)%nat -> listed i J = listed i top.

(** If another choice of m rows takes a row that the run does not, the run has a lower one. *)
Lemma run_goes_lower J q :
  length J = m -> agree_above J q -> listed q J = true -> listed q top = false ->
  exists i, In i top /\ (q < i)%nat.
Proof.
  intros L A QJ QT. destruct (Exists_dec (fun i => q < i)%nat top (lt_dec q)) as [E|E].
  { now apply Exists_exists. }
  rewrite Exists_exists in E. assert (N : ~ In q top) by (rewrite <- listed_in; congruence).
  assert (B : (length (q :: top) <= length J)%nat); [|cbn [length] in B; lia].
  apply NoDup_incl_length; [constructor; auto using top_NoDup|].
  intros i [<-|I]; apply listed_in; [easy|].
  rewrite A; [now apply listed_in|].
  destruct (Nat.lt_trichotomy i q) as [|[->|]]; [easy..|destruct E; eauto].
Qed.

(** Where λ has the rows of ν, a choice of nodes follows the run or first falls short of it. *)
Lemma follows_or_falls_short lam J p : In J (choose m (indent_rows k l r lam)) ->
  (forall i, (i < p)%nat -> part lam i = part nu i) ->
  agree_above J p \/
  exists q, (q < p)%nat /\ agree_above J q /\ listed q J = false /\ listed q top = true.
Proof.
  intros [L I]%choose_spec. induction p as [|p IH]; intros H; [now left|].
  destruct IH as [A|(q & ? & ?)]; [auto| |right; exists q; auto].
  destruct (listed p J) eqn:PJ, (listed p top) eqn:PT;
    try (left; intros i Hi; destruct (Nat.eq_dec i p) as [->|]; [congruence|apply A; lia]);
    [|right; exists p; auto].
  destruct (run_goes_lower J p L A PJ PT) as (i & Hi & Lt). apply not_true_iff_false in PT.
  destruct PT. apply listed_in, (firstn_closed _ m i); [apply ascending_filter|easy| |easy].
  apply listed_in, I in PJ. rewrite indent_rows_iff in *. unfold is_indent in *.
  now rewrite <- !H by lia.
Qed.

Lemma other_terms_are_lower lam J : fits k lam -> In J (choose m (indent_rows k l r lam)) ->
  lex_less lam nu = true \/ (lam = nu /\ exists j, In j J /\ ~ In j top) ->
  lex_less (add_nodes k lam J) mu = true.
Proof.
  intros F C H. destruct (choose_spec _ _ _ C) as [L I].
  destruct (add_indent_nodes k l r lam J F I) as [[D _] P].
  destruct (add_indent_nodes k l r nu top Fnu (firstn_incl _ _)) as [[E _] Q].
  apply lex_less_iff; try easy. unfold shorter_at. setoid_rewrite P. setoid_rewrite Q.
  clear P Q D E.
  destruct H as [(p & A & S)%lex_less_iff|(-> & j & Hj & Nj)]; try apply F; try apply Fnu.
  2: { destruct (follows_or_falls_short nu J (S j) C) as [A|(q & _ & A & QJ & QT)]; [easy| |].
       - destruct Nj. apply listed_in. rewrite <- A by lia. now apply listed_in.
       - exists q. split; [intros; now rewrite A|lia]. }
  destruct (follows_or_falls_short lam J p C A) as [B|(q & Lq & B & QJ & QT)].
  2: { exists q. split; [intros; rewrite A, B; lia|rewrite A; lia]. }
  destruct (Z_lt_dec (part lam p + Z.b2z (listed p J)) (part nu p + Z.b2z (listed p top))).
  { exists p. split; [intros; now rewrite A, B|easy]. }
  (* Row p of λ catches up with a node that is not removable in ν, so row p + 1 falls short. *)
  assert (part nu p = part lam p + 1 /\ listed p J = true /\ listed p top = false) as (E & PJ & PT)
    by lia.
  destruct (run_goes_lower J p L B PJ PT) as (i & Hi & Lt). pose proof (Hremovable i p Hi Lt) as R.
  pose proof (proj1 (listed_in _ _) PJ) as [_ [Res _]%andb_prop]%I%indent_rows_iff.
  unfold is_removable in R. rewrite E, Z.add_simpl_r, Res in R. exists (Datatypes.S p). split.
  - intros t Ht. destruct (Nat.eq_dec t p) as [->|]; [lia|rewrite A, B; lia].
  - pose proof (part_decreases p lam (proj1 F)). destruct (listed (Datatypes.S p) J) eqn:X; [|lia].
    apply listed_in, I, indent_rows_iff in X as [_ X%indent_has_room%has_room_iff].
    rewrite Nat.sub_succ, Nat.sub_0_r in X. lia.
Qed.

Lemma run_leads V : in_F k V -> leads nu V -> leads mu (f k l r m V).
Proof.
  intros HV H. pose proof (ascending_NoDup _ (ascending_filter (is_indent l r nu) k 0)) as N.
  destruct (choose_first _ m N Hm) as (others & C & O). fold (indent_rows k l r nu) in C, O.
  set (terms := fun lam => map (fun rows => 1 ·v^ N_exponent l r lam rows · add_nodes k lam rows)).
  assert (E : minus (f k l r m V) (basis mu) == f k l r m (minus V (basis nu)) ++ terms nu others).
  { apply value_equal. intros phi. unfold f, terms. autorewrite with value. rewrite C.
    cbn [map value]. rewrite first_nodes_exponent by easy.
    change (fun n => phi (0 + n)) with phi. cbn [Z.add]. lia. }
  unfold leads. fold (minus (f k l r m V) (basis mu)). rewrite E. apply supported_app.
  - apply supported_linear. intros lam e I. apply supported_in.
    intros c n ? (J & [= _ _ <-] & HJ)%in_map_iff.
    apply other_terms_are_lower; [|easy|left; exact (H lam e I)].
    revert I. now apply supported_minus, supported_basis.
  - apply supported_in. intros c n ? (J & [= _ _ <-] & HJ)%in_map_iff.
    apply other_terms_are_lower; auto. rewrite C. now right.
Qed.

End OneRun.

(** ** A whole tableau *)

Theorem tableau_leads k l nu T V : 2 <= l -> fits k nu -> standard k nu T -> has_L' k l nu T ->
  G2 k l V -> leads nu V ->
  G2 k l (f_tableau k l nu T V) /\ leads (shape k nu T) (f_tableau k l nu T V).
Proof.
  intros Hl F C%(runs_chain k l); [|lia]. unfold has_L', f_tableau. revert C.
  generalize (runs k l nu T) (shape k nu T). intros R mu. revert nu V F.
  induction R as [|[? r rows] R IH]; intros nu V F; [now intros <-|].
  intros (-> & Hr & S & C) [[P N] L]%Forall_cons_iff G H. set (top := firstn _ _) in P.
  pose proof (eq_sym (Permutation_length P)) as Hm.
  assert (I : forall j, listed j rows = listed j top).
  { intros j. apply eq_true_iff_eq. now rewrite !listed_in, P. }
  destruct (shape_parts k rows nu F S) as [F' Q]; [rewrite P; now apply top_NoDup|].
  apply (IH _ _ F' C L); [now apply bar_is_f|].
  destruct (add_indent_nodes k l r nu top F (firstn_incl _ _)) as [F'' Q'].
  rewrite (diagram_ext k _ _ F' F'') by (intros; now rewrite Q, Q', I).
  apply run_leads; try easy; [|apply G]. intros i j Hi. apply N. now rewrite P.
Qed.

Theorem skew_tableau_leads k l nu T V : 2 <= l -> is_canonical k l nu V ->
  standard k nu T -> has_L' k l nu T ->
  G2 k l (f_tableau k l nu T V) /\ leads (shape k nu T) (f_tableau k l nu T V).
Proof.
  intros Hl C S L. pose proof (is_canonical_fits Plus _ _ _ _ C).
  apply tableau_leads; eauto using canonical_leads. apply C.
Qed.

Theorem whole_tableau_leads k l T : 2 <= l -> standard k [] T -> has_L' k l [] T ->
  G2 k l (f_tableau k l [] T (basis [])) /\ leads (shape k [] T) (f_tableau k l [] T (basis [])).
Proof. intros. apply skew_tableau_leads; auto using empty_canonical. Qed.
