(** * Crossing a wall, as a program

    Each wedge must have one entry ≡ s, one ≡ s + t, and none with a residue between these. Take
    out those t − 1 empty runners, apply e·f to the two that are now neighbours, and put them back.
    Each of the three moves keeps a vector self-dual. *)

From GoodmanWenzl Require Import Spec Vectors Relations Bar Relabel Crossing Collect Check.
Open Scope lazy_bool_scope.

(** ** Moving runners *)

(** s + ql + d ↦ s₂ + ql₂ + g(d), for 0 ≤ d < l. *)
Definition move_runners (l s l2 s2 : Z) (g : Z -> Z) (a : Z) : Z :=
  let (q, d) := Z.div_eucl (a - s) l in s2 + q * l2 + g d.

Lemma move_runners_relabels l s l2 s2 (kept : Z -> bool) g : 0 < l ->
  (forall d, 0 <= d < l -> kept d = true -> 0 <= g d < l2) ->
  (forall d d', 0 <= d < d' -> kept d = true -> kept d' = true -> g d < g d') ->
  relabels l l2 (fun a => kept ((a - s) mod l)) (move_runners l s l2 s2 g).
Proof.
  intros Hl B I.
  assert (E : forall a, move_runners l s l2 s2 g a = s2 + (a - s) / l * l2 + g ((a - s) mod l)).
  { intros a. unfold move_runners, Z.div, Z.modulo. now destruct (Z.div_eucl _ _). }
  split.
  - intros a n. rewrite !E. replace (a + n * l - s) with (a - s + n * l) by lia.
    rewrite Z_mod_plus_full, Z.div_add by lia. split; [easy|lia].
  - intros a b Ka Kb L. rewrite !E.
    pose proof (Z.mod_pos_bound (a - s) l Hl) as Ba.
    pose proof (Z.mod_pos_bound (b - s) l Hl) as Bb.
    generalize (B _ Ba Ka) (B _ Bb Kb) (fun H => I _ _ H Ka Kb).
    generalize (Z.div_mod (a - s) l) (Z.div_mod (b - s) l).
    assert (C : (a - s) / l = (b - s) / l \/ (a - s) / l < (b - s) / l)
      by (apply or_comm, Z.lt_eq_cases, Z.div_le_mono; lia).
    destruct C; nia.
Qed.

(** The runners s and s + t become the runners 0 and 1, and back again. *)
Definition close_gap (l s t : Z) : Z -> Z :=
  move_runners l s (l - t + 1) 0 (fun d => if d =? 0 then 0 else d - t + 1).
Definition open_gap (l s t : Z) : Z -> Z :=
  move_runners (l - t + 1) 0 l s (fun d => if d =? 0 then 0 else d + t - 1).

Definition outside_gap (t d : Z) : bool := (d =? 0) ||| (t <=? d).

Lemma close_gap_relabels l s t : 1 <= t < l ->
  relabels l (l - t + 1) (fun a => outside_gap t ((a - s) mod l)) (close_gap l s t).
Proof.
  intros H. apply move_runners_relabels; [lia|intros d ?|intros d d' ?]; unfold outside_gap;
    compare_all; easy || lia.
Qed.

Lemma open_gap_relabels l s t : 1 <= t < l ->
  relabels (l - t + 1) l (fun _ => true) (open_gap l s t).
Proof.
  intros H. apply (move_runners_relabels _ _ _ _ (fun _ => true));
    [lia|intros d ? _|intros d d' ? _ _]; compare_all; lia.
Qed.

(** ** The two entries that move *)

Definition moves (l a : Z) : bool := let d := a mod l in (d =? 0) ||| (d =? 1).

(** Whether x has just one entry ≡ 0 and one ≡ 1. *)
Definition can_cross (l : Z) (x : list Z) : bool :=
  match filter (moves l) x with [a; b] => negb (congruent l a b) | _ => false end.

Lemma filter_first {A} (test : A -> bool) a y x : filter test x = a :: y ->
  exists p q, x = p ++ a :: q /\ filter test p = [] /\ filter test q = y.
Proof.
  induction x as [|c x IH]; [easy|]. cbn [filter]. destruct (test c) eqn:T.
  - intros [= -> <-]. now exists [], x.
  - intros (p & q & -> & P & Q)%IH. exists (c :: p), q. cbn [filter]. now rewrite T.
Qed.

Lemma can_cross_two_move l x : 2 <= l -> can_cross l x = true -> two_move l 0 x.
Proof.
  intros Hl. assert (E : forall a, moves l a = congruent l a 0 || congruent l a (0 + 1)).
  { intros a. unfold congruent. now rewrite (Z.mod_small 0), (Z.mod_small (0 + 1)) by lia. }
  assert (N : forall p, filter (moves l) p = [] -> neutral l 0 p).
  { induction p as [|a p IH]; [constructor|]. cbn [filter]. destruct (moves l a) eqn:M; [easy|].
    rewrite E in M. constructor; [now apply orb_false_elim|now apply IH]. }
  unfold can_cross. destruct (filter (moves l) x) as [|a [|b [|]]] eqn:F; try easy.
  assert (M : forall c, In c [a; b] -> moves l c = true)
    by (rewrite <- F; now intros c [_ ?]%filter_In).
  generalize (M a (or_introl eq_refl)) (M b (or_intror (or_introl eq_refl))). rewrite !E.
  apply filter_first in F as (p & ? & -> & P%N & (m & q & -> & Hm%N & Q%N)%filter_first).
  intros Ma Mb D. exists p, a, m, b, q. do 4 (split; [easy|]). revert Ma Mb D. unfold congruent.
  compare_all; auto.
Qed.

(** ** The rule *)

(** a is not in the gap and, if it is the entry that falls, it does not fall below 0. *)
Definition may_cross (l s t a : Z) : bool :=
  let d := (a - s) mod l in outside_gap t d &&& (negb (d =? t) ||| (t <=? a)).

Definition cross_wall (l s t : Z) (V : vector) : option vector :=
  if (1 <=? t) &&& (t <? l) &&& all_terms (forallb (may_cross l s t)) V then
    let U := rename (map (close_gap l s t)) V in
    if all_terms (can_cross (l - t + 1)) U
    then Some (rename (map (open_gap l s t)) (collect (linear (wall_crossed (l - t + 1) 0) U)))
    else None
  else None.

Theorem cross_wall_self_dual l s t V W :
  self_dual l V -> cross_wall l s t V = Some W -> self_dual l W.
Proof.
  intros S. unfold cross_wall.
  destruct (Z.leb_spec 1 t); [|easy]. destruct (Z.ltb_spec t l); [|easy].
  destruct (all_terms _ V) eqn:A; [|easy]. destruct (all_terms (can_cross _) _) eqn:C; [|easy].
  apply all_terms_supported in A, C. intros [= <-].
  assert (Hl : 2 <= l) by lia. assert (Hl2 : 2 <= l - t + 1) by lia.
  apply (relabel_self_dual Hl2 (open_gap_relabels l s t ltac:(lia))); [apply everywhere|].
  eapply self_dual_equal; [symmetry; apply collect_equal|]. apply (wall_crossed_self_dual Hl2).
  - intros x e Hx%C. now apply can_cross_two_move.
  - apply (relabel_self_dual Hl (close_gap_relabels l s t ltac:(lia))); [|easy].
    intros x e Hx%A. rewrite forallb_forall in *. now intros a [? _]%Hx%lazy_and.
Qed.
