(** * Paths through a wall (Lemmas 5.10 and 5.11)

    On a path that meets one hyperplane only, every node is a run by itself. The step onto the wall
    may cost 1/v, the step off it has two outcomes that are mirror images, and no other step
    changes anything. *)

From GoodmanWenzl Require Import Spec Vectors Relations Nodes Tableaux Steps.

Section Walls.
Context (k : nat) {l : Z} (Hl : 2 <= l) (a b : nat) (m : Z) (Hab : (a < b < k)%nat).

Notation side := (side k l a b m).
Notation off := (on_no_other_wall k l a b m).
Notation visits := (visits k l a b m).
Notation mirror_image := (mirror_image k l a b m).
Notation next := (@next l).
Notation lone := (@lone k l).
Notation unopposed := (@unopposed k l).
Notation height lam := (entry k lam a - entry k lam b - m * l).

Definition wall_pair (i j : nat) : bool := ((i =? a) && (j =? b) || (i =? b) && (j =? a))%nat.

(** Only rows a and b can have congruent entries, and just when the point is on the wall. *)
Lemma off_congruent lam i j : off lam -> (i < k)%nat -> (j < k)%nat ->
  congruent l (entry k lam j) (entry k lam i) = (j =? i)%nat || wall_pair i j && (height lam =? 0).
Proof.
  intros O I J. generalize (O i j) (O j i). unfold Spec.side, wall_pair, congruent.
  assert (W : height lam = 0 -> entry k lam a mod l = entry k lam b mod l).
  { intros H. rewrite <- (Z_mod_plus_full (entry k lam b) m). f_equal. lia. }
  destruct (Nat.eqb_spec j i) as [->|]; [lia|].
  destruct (Nat.eqb_spec i a) as [->|], (Nat.eqb_spec j b) as [->|]; try lia;
    destruct (Nat.eqb_spec i b) as [->|], (Nat.eqb_spec j a) as [->|]; lia.
Qed.

Lemma visits_nil nu sides : visits nu [] sides -> sides = [side nu].
Proof. now intros (_ & _ & _ & <-). Qed.

Lemma visits_head T :
  forall nu sides, visits nu T sides -> off nu /\ exists rest, sides = side nu :: rest.
Proof.
  intros nu sides (_ & _ & O & <-). destruct (path_head k nu T) as [P E]. rewrite E in *.
  split; [apply (Forall_inv O)|]. cbn [map]. generalize (side nu) (map side P). intros s x.
  revert s.
  induction x as [|t x IH]; intros s; [now exists []|]. cbn [without_repeats].
  destruct (Z.eqb_spec s t) as [->|]; [apply IH|eauto].
Qed.

(** What is known of the first step of a path, in terms of the height above the wall. *)
Record first_node (nu : list Z) (i : nat) : Prop := {
  node_fits : fits k nu;
  node_row : (i < k)%nat;
  node_room : has_room nu i = true;
  node_height : height (add_node k nu i) = height nu + Z.b2z (a =? i)%nat - Z.b2z (b =? i)%nat;
  node_class : forall j, (j < k)%nat -> congruent l (entry k nu j) (entry k nu i) =
                                        (j =? i)%nat || wall_pair i j && (height nu =? 0);
  node_ends : forall j, (j < k)%nat -> congruent l (entry k nu j) (entry k nu i + 1) =
                                       wall_pair i j && (height (add_node k nu i) =? 0) }.

Lemma visits_cons nu i T sides : visits nu (i :: T) sides -> let nu' := add_node k nu i in
  first_node nu i /\ exists rest, visits nu' T (side nu' :: rest) /\
    sides = if side nu =? side nu' then side nu' :: rest else side nu :: side nu' :: rest.
Proof.
  intros (F & S & [O P]%Forall_cons_iff & E) nu'. fold path in P.
  apply standard_cons in S as (L & R & S & F' & _); [|easy].
  assert (V : visits nu' T (without_repeats (map side (path k nu' T)))) by easy.
  destruct (visits_head _ _ _ V) as [O' [rest X]]. split.
  - pose proof (entry_after k nu i F L R) as A.
    split; try easy; [rewrite !A; lia|intros; now apply off_congruent|].
    intros j J. generalize (off_congruent nu' i j O' L J). unfold nu'.
    rewrite (A j), (A i), Nat.eqb_refl.
    destruct (Nat.eqb_spec j i) as [->|]; [|now rewrite Z.add_0_r].
    rewrite (proj1 (not_own_successor Hl _)). unfold wall_pair. lia.
  - exists rest. rewrite <- X. split; [easy|]. rewrite <- E. cbn [path map]. fold nu'.
    now destruct (path_head k nu' T) as [? ->].
Qed.

Lemma stays_quiet nu i :
  first_node nu i -> side nu = side (add_node k nu i) -> lone nu i /\ unopposed nu i.
Proof.
  intros [_ _ _ H C E] S. unfold Spec.side in S.
  split; intros j J; [rewrite C by easy|rewrite E by easy]; unfold wall_pair; clear C E; lia.
Qed.

(** A step that stays on its side changes nothing. *)
Lemma step_within nu i T :
  first_node nu i -> standard k nu (i :: T) -> side nu = side (add_node k nu i) ->
  weight_exponent k l nu (i :: T) = weight_exponent k l (add_node k nu i) T /\
  f_tableau k l nu (i :: T) (basis nu) == f_tableau k l (add_node k nu i) T
    (basis (add_node k nu i)).
Proof.
  intros N S E. destruct (stays_quiet nu i N E) as [A C], N as [F L _ _ _ _].
  destruct (first_step k nu i T (lone_apart k Hl nu i T F S A)) as [-> ->].
  now destruct (quiet_step k Hl nu i (proj1 F) L A C) as (_ & -> & ->).
Qed.

(** ** The mirror path *)

Definition swap (i : nat) : nat := if (i =? a)%nat then b else if (i =? b)%nat then a else i.

Lemma swap_spec i :
  (i = a /\ swap i = b \/ i = b /\ swap i = a \/ i <> a /\ i <> b /\ swap i = i)%nat.
Proof. unfold swap. destruct (Nat.eqb_spec i a), (Nat.eqb_spec i b); lia. Qed.

Lemma mirror_residue nu nu2 i :
  mirror_image nu nu2 -> entry k nu2 i mod l = entry k nu (swap i) mod l.
Proof.
  intros (_ & A & B & O). destruct (swap_spec i) as [[-> ->]|[[-> ->]|(? & ? & ->)]].
  - now rewrite A, Z_mod_plus_full.
  - now rewrite <- (Z_mod_plus_full _ m), B, Z.sub_add.
  - now rewrite O.
Qed.

Lemma mirror_step nu nu2 i :
  fits k nu -> (i < k)%nat -> lone nu i -> unopposed nu i -> mirror_image nu nu2 ->
  mirror_image (add_node k nu i) (add_node k nu2 (swap i)) /\
  f k l (next nu i) 1 (basis nu2) == basis (add_node k nu2 (swap i)).
Proof.
  intros F L A C M. pose proof (swap_spec i) as Si.
  pose proof (fun j => mirror_residue nu nu2 j M) as R.
  assert (Ri : entry k nu2 (swap i) mod l = entry k nu i mod l).
  { rewrite R. do 2 f_equal. pose proof (swap_spec (swap i)). lia. }
  destruct M as (F2 & Ma & Mb & Mo). assert (L2 : (swap i < k)%nat) by lia.
  destruct (quiet_step k Hl nu i (proj1 F) L A C) as [Room _].
  destruct (quiet_step k Hl nu2 (swap i) (proj1 F2) L2) as (Room2 & _ & E).
  - intros j J. pose proof (swap_spec j). unfold congruent. rewrite Ri, R.
    etransitivity; [apply A|]; lia.
  - intros j J. pose proof (swap_spec j). unfold congruent. rewrite (congruent_add l _ _ 1 Ri), R.
    apply C. lia.
  - split.
    + split; [now apply add_node_parts|]. split; [|split; [|intros j Ja Jb]];
        rewrite !entry_after by easy; rewrite ?Ma, ?Mb, ?(Mo j) by easy; lia.
    + replace (next nu i) with (next nu2 (swap i)); [easy|]. apply Z.eqb_eq.
      rewrite (next_congruent k Hl). now apply Z.eqb_eq.
Qed.

(** ** The three stretches of a path, from the last *)

Lemma stays T : forall nu s, visits nu T [s] ->
  weight_exponent k l nu T = 0 /\ f_tableau k l nu T (basis nu) == basis (shape k nu T) /\
  forall nu2, mirror_image nu nu2 ->
    exists mu2, mirror_image (shape k nu T) mu2 /\ f_tableau k l nu T (basis nu2) == basis mu2.
Proof.
  induction T as [|i T IH]; intros nu s V; [do 2 (split; [easy|]); intros nu2 M; now exists nu2|].
  pose proof (proj1 (proj2 V)) as S. apply visits_cons in V as (N & rest & V & E).
  destruct (Z.eqb_spec (side nu) (side (add_node k nu i))) as [Q|]; [|easy]. injection E as _ <-.
  destruct (IH _ _ V) as (W & G & M), (step_within nu i T N S Q) as [-> ->]. do 2 (split; [easy|]).
  destruct (stays_quiet nu i N Q) as [A C], N as [F L _ _ _ _].
  intros nu2 [(mu2 & M2 & G2)%M E]%(mirror_step nu nu2 i F L A C). exists mu2. split; [easy|].
  now rewrite (proj2 (first_step k nu i T (lone_apart k Hl nu i T F S A))), E.
Qed.

Lemma f_tableau_pair nu T e x n y : f_tableau k l nu T [1 ·v^ e · x; 1 ·v^ n · y] ==
  times 1 e (f_tableau k l nu T (basis x)) ++ times 1 n (f_tableau k l nu T (basis y)).
Proof. rewrite f_tableau_linear. cbn [linear flat_map]. now rewrite app_nil_r. Qed.

Lemma leaves T : forall nu s, visits nu T [0; s] ->
  weight_exponent k l nu T = Z.b2z (s <? 0) /\ exists mu2, mirror_image (shape k nu T) mu2 /\
  f_tableau k l nu T (basis nu) == [1 ·v^ Z.b2z (s <? 0) · shape k nu T;
    1 ·v^ Z.b2z (0 <? s) · mu2].
Proof.
  induction T as [|i T IH]; intros nu s V; [now apply visits_nil in V|].
  pose proof (proj1 (proj2 V)) as S. apply visits_cons in V as (N & rest & V & E).
  destruct (Z.eqb_spec (side nu) (side (add_node k nu i))) as [Q|Q].
  { rewrite <- E in V.
    destruct (IH _ _ V) as (W & mu2 & M & G), (step_within nu i T N S Q) as [-> G'].
    split; [easy|]. exists mu2. now rewrite G'. }
  injection E as Z0 Zs <-. destruct N as [F L R H C Ends]. unfold Spec.side in Z0, Zs, Q.
  assert (I : height nu = 0 /\ (i = a /\ s = 1 \/ i = b /\ s = -1)) by (clear - Z0 Zs Q H; lia).
  clear Z0 Zs Q IH.
  destruct (double_step k Hl nu i a b (proj1 F) Hab) as (Ra & Rb & Na & Nb & G).
  { intros j J. rewrite Ends by easy. clear - Hab I H. lia. }
  { intros j J. rewrite C by easy. unfold wall_pair. clear - Hab I. lia. }
  destruct (first_step k (l := l) nu i T) as [-> ->].
  { destruct T as [|j T]; [easy|]. apply visits_cons in V as ([_ J _ H' _ _] & rest & _ & E).
    destruct (Z.eqb_spec (side (add_node k nu i)) (side (add_node k (add_node k nu i) j))) as [Q'|];
      [|easy].
    apply Z.eqb_neq. fold (next (add_node k nu i) j).
    rewrite (next_congruent k Hl), entry_after by easy.
    destruct (Nat.eqb_spec j i) as [->|]; [now apply not_own_successor|].
    rewrite Z.add_0_r, C by easy. unfold Spec.side, wall_pair in *. rewrite H', H in Q'.
    destruct I as [I [[-> _]|[-> _]]]; rewrite I in *; clear - Hab Q' n; lia. }
  destruct (stays T _ _ V) as (-> & G1 & M).
  destruct (M (add_node k nu (swap i))) as (mu2 & M2 & G2).
  { pose proof (swap_spec i) as Si. assert (R2 : has_room nu (swap i) = true).
    { destruct Si as [[_ ->]|[[_ ->]|]]; easy || lia. }
    clear - Hab F L R R2 I Si. split; [apply add_node_parts; easy || lia|].
    split; [|split; [|intros j Ja Jb]]; rewrite !entry_after by (easy || lia); lia. }
  rewrite shape_cons. destruct I as [_ [[-> ->]|[-> ->]]]; (split; [now rewrite ?Na, ?Nb|]);
    exists mu2; (split; [easy|]); rewrite G, f_tableau_pair.
  - replace (swap a) with b in G2 by (pose proof (swap_spec a); lia). now rewrite G1, G2.
  - replace (swap b) with a in G2 by (pose proof (swap_spec b); lia). rewrite G1, G2.
    intros x e. cbn [times basis map app coefficient Z.b2z Z.ltb Z.compare Z.add Z.mul Pos.mul].
    lia.
Qed.

Lemma arrives T : forall nu s later, visits nu T (s :: 0 :: later) -> s <> 0 ->
  exists nu' T', visits nu' T' (0 :: later) /\ shape k nu' T' = shape k nu T /\
    weight_exponent k l nu T = - Z.b2z (0 <? s) + weight_exponent k l nu' T' /\
    f_tableau k l nu T (basis nu) == times 1 (- Z.b2z (0 <? s)) (f_tableau k l nu' T' (basis nu')).
Proof.
  induction T as [|i T IH]; intros nu s later V Hs; [now apply visits_nil in V|].
  pose proof (proj1 (proj2 V)) as S. apply visits_cons in V as (N & rest & V & E).
  destruct (Z.eqb_spec (side nu) (side (add_node k nu i))) as [Q|Q].
  { rewrite <- E in V.
    destruct (IH _ _ _ V Hs) as (nu' & T' & ?), (step_within nu i T N S Q) as [-> G].
    exists nu', T'. now rewrite G. }
  injection E as Zs Z0 <-. rewrite <- Z0 in V. exists (add_node k nu i), T. do 2 (split; [easy|]).
  destruct N as [F L R H C Ends]. unfold Spec.side in Z0, Zs.
  assert (I : height nu <> 0 /\ height (add_node k nu i) = 0 /\ (i = a /\ s = -1 \/ i = b /\ s = 1))
    by (clear - Z0 Zs Hs H; lia).
  clear Q Z0 Zs H IH. assert (A : lone nu i) by (intros j J; rewrite C by easy; lia).
  destruct (first_step k nu i T (lone_apart k Hl nu i T F S A)) as [-> ->].
  generalize (lone_step k Hl nu i (proj1 F) L R A). replace (count _ _) with (Z.b2z (0 <? s)).
  - intros [-> ->]. split; [easy|]. rewrite f_tableau_linear. cbn [linear flat_map].
    now rewrite app_nil_r.
  - rewrite (count_row _ a); [lia|]. intros j J. rewrite Ends by lia. unfold wall_pair. lia.
Qed.

Lemma wall_lemmas nu T :
  (visits nu T [-1; 0] -> weight_exponent k l nu T = 0) /\
  (visits nu T [1; 0] -> weight_exponent k l nu T = -1) /\
  (visits nu T [0; -1] -> weight_exponent k l nu T = 1) /\
  (visits nu T [0; 1] -> weight_exponent k l nu T = 0) /\
  forall s, s = 1 \/ s = -1 -> visits nu T [- s; 0; s] ->
    exists mu', mirror_image (shape k nu T) mu' /\
                f_tableau k l nu T (basis nu) == [1 ·v^ 0 · shape k nu T; 1 ·v^ s · mu'].
Proof.
  do 2 (split; [now intros (nu' & T' & [W _]%stays & _ & -> & _)%arrives; rewrite ?W|]).
  do 2 (split; [now intros [-> _]%leaves|]).
  intros s Hs (nu' & T' & (_ & mu' & M & G)%leaves & <- & _ & E)%arrives; [|lia].
  exists mu'. split; [easy|]. rewrite E, G. now destruct Hs as [-> | ->].
Qed.

End Walls.

Theorem through_wall k l a b m nu T : 2 <= l -> (a < b < k)%nat ->
  (visits k l a b m nu T [-1; 0] -> weight_exponent k l nu T = 0) /\
  (visits k l a b m nu T [1; 0] -> weight_exponent k l nu T = -1) /\
  (visits k l a b m nu T [0; -1] -> weight_exponent k l nu T = 1) /\
  (visits k l a b m nu T [0; 1] -> weight_exponent k l nu T = 0) /\
  forall s, s = 1 \/ s = -1 -> visits k l a b m nu T [- s; 0; s] ->
    exists mu', mirror_image k l a b m (shape k nu T) mu' /\
                f_tableau k l nu T (basis nu) == [1 ·v^ 0 · shape k nu T; 1 ·v^ s · mu'].
Proof. intros. now apply wall_lemmas. Qed.
