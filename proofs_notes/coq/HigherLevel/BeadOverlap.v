(** * Two exchanges of beads that overlap

    As at level 1, a symmetric shift reduces a wide gap. Three beads with narrow gaps have at most
    three residues and three labels. So they are the image of three beads with l ≤ 3 and n ≤ 3,
    and there Coq straightens both ways. *)

From GoodmanWenzl Require Import Spec Vectors Relations Overlap Collect Rewriting Beads.

(** ** Wide gaps, for any rule with a period L *)

Section Widening.
Context {rule : Z -> Z -> vector} {L : Z} (HL : 0 < L).
Context (shift_both : forall h e a b, a <= b ->
  rel rule (fun e a b => h e (a + L) (b + L)) e a b = rel rule h e (a + L) (b + L)).
Context (shift_either : forall h e a b, a <= b ->
  (forall n a' b', a < a' <= b' -> a' + b' = a + b + L -> rel rule h n a' b' = 0) ->
  rel rule (fun e a b => h e a (b + L) + h e (a + L) b) e a b = rel rule h e a (b + L)).

Notation left_rel g e x y z := (rel rule (fun n a b => g n a b z) e x y).
Notation right_rel g e x y z := (rel rule (fun n a b => g n x a b) e y z).

(** Widen the right gap, by shifting one entry in all three ways. *)
Lemma resolved_wider_right a b c : a <= b <= c -> resolved rule a b c -> resolved rule a b (c + L).
Proof.
  intros H IH g e W. unfold resolved, holds_within, narrower in *.
  set (g' := fun e x y z => g e x y (z + L) + g e x (y + L) z + g e (x + L) y z).
  assert (E : forall e x y z, x + y + z = a + b + c -> a <= x <= c -> a <= y <= c -> a <= z <= c ->
    (x <= y -> left_rel g' e x y z = left_rel g e x y (z + L)) /\
    (y <= z -> right_rel g' e x y z = right_rel g e x y (z + L))).
  { clear e IH. intros e x y z S Hx Hy Hz. unfold g'. split; intros Hle.
    - rewrite (rel_ext _ _ (fun e x y => g e x y (z + L) + (g e x (y + L) z + g e (x + L) y z)))
        by (intros; lia).
      rewrite rel_add, (shift_either (fun e x y => g e x y z)),
        (proj1 (W e x (y + L) z ltac:(lia)));
        intros; try apply W; lia.
    - rewrite rel_add, (shift_either (fun e y z => g e x y z)),
        (proj2 (W e (x + L) y z ltac:(lia)));
        intros; try apply W; lia. }
  destruct (E e a b c) as [<- <-]; try lia.
  apply IH. intros n x y z N. destruct (E n x y z) as [EL ER]; try lia.
  split; intros Hle; rewrite ?EL, ?ER by easy; apply W; lia.
Qed.

(** Widen the left gap, by shifting two entries in all three ways. *)
Lemma resolved_wider_left a b c :
  a <= b <= c -> resolved rule a b c -> resolved rule a (b + L) (c + L).
Proof.
  intros H IH g e W. unfold resolved, holds_within, narrower in *.
  set (g' := fun e x y z => g e x (y + L) (z + L) + g e (x + L) y (z + L) + g e (x + L) (y + L) z).
  assert (E : forall e x y z, x + y + z = a + b + c -> a <= x <= c -> a <= y <= c -> a <= z <= c ->
    (x <= y -> left_rel g' e x y z = left_rel g e x (y + L) (z + L)) /\
    (y <= z -> right_rel g' e x y z = right_rel g e x (y + L) (z + L))).
  { clear e IH. intros e x y z S Hx Hy Hz. unfold g'. split; intros Hle.
    - rewrite rel_add, (shift_either (fun e x y => g e x y (z + L))),
        (shift_both (fun e x y => g e x y z)), (proj1 (W e (x + L) (y + L) z ltac:(lia)));
        intros; try apply W; lia.
    - rewrite (rel_ext _ _ (fun e y z =>
        g e x (y + L) (z + L) + (g e (x + L) y (z + L) + g e (x + L) (y + L) z))) by (intros; lia).
      rewrite rel_add, (shift_either (fun e y z => g e (x + L) y z)),
        (shift_both (fun e y z => g e x y z)), (proj2 (W e (x + L) y (z + L) ltac:(lia)));
        intros; try apply W; lia. }
  destruct (E e a b c) as [<- <-]; try lia.
  apply IH. intros n x y z N. destruct (E n x y z) as [EL ER]; try lia.
  split; intros Hle; rewrite ?EL, ?ER by easy; apply W; lia.
Qed.

Lemma narrow_suffice : (forall a b c, a <= b < a + L -> b <= c < b + L -> resolved rule a b c) ->
  forall a b c, a <= b <= c -> resolved rule a b c.
Proof.
  intros Narrow a b c. remember (Z.to_nat (c - a)) as n eqn:E. revert b c E.
  induction n as [n IH] using lt_wf_ind. intros b c -> H.
  destruct (Z_lt_dec (c - b) L); [destruct (Z_lt_dec (b - a) L)|].
  - apply Narrow; lia.
  - rewrite <- (Z.sub_add L b), <- (Z.sub_add L c).
    apply resolved_wider_left; [|eapply IH; [|reflexivity|]]; lia.
  - rewrite <- (Z.sub_add L c). apply resolved_wider_right; [|eapply IH; [|reflexivity|]]; lia.
Qed.

End Widening.

(** ** An overlap that is resolved by computation, and its images *)

Definition exchange_left (rule : Z -> Z -> vector) a b c := rename (fun y => y ++ [c]) (rule a b).
Definition exchange_right (rule : Z -> Z -> vector) a b c := rename (cons a) (rule b c).

Definition exchange_triple rule (x : list Z) : vector :=
  match x with
  | [a; b; c] => if a <=? b then exchange_left rule a b c
                 else if b <=? c then exchange_right rule a b c else basis x
  | _ => basis x
  end.

(** Whether V becomes 0, within so many rounds of exchanges. *)
Fixpoint cancels rule (rounds : nat) (V : vector) : bool :=
  match V, rounds with
  | [], _ => true
  | _, O => false
  | _, S k => cancels rule k (collect (linear (exchange_triple rule) V))
  end.

Definition computes rule (a b c : Z) : bool :=
  cancels rule 20 (minus (exchange_left rule a b c) (exchange_right rule a b c)).

Section Image.
Context {small rule : Z -> Z -> vector} {G : Z -> Z} (I : inward rule).
Context (rising : forall a b, a <= b -> G a <= G b).
Context (carries : forall a b, a <= b -> rule (G a) (G b) = rename (map G) (small a b)).

Definition pulled (g : triple_functional) : functional :=
  fun e x => g e (nth 0 (map G x) 0) (nth 1 (map G x) 0) (nth 2 (map G x) 0).

Lemma image_terms a b c e y : a <= b -> In (c ·v^ e · y) (small a b) ->
  exists a' b', y = [a'; b'] /\ G a < G a' <= G b /\ G a' + G b' = G a + G b.
Proof.
  intros L H. destruct (I (G a) (G b) c e (map G y)) as (u & w & E & ?); auto.
  - rewrite carries by easy. apply in_map_iff. now exists (c ·v^ e · y).
  - destruct y as [|a' [|b' [|]]]; try easy. injection E as <- <-. eauto.
Qed.

Lemma pulled_left g e a b c : a <= b -> rel rule (fun e x y => g e x y (G c)) e (G a) (G b) =
  pulled g e [a; b; c] - value (fun n => pulled g (e + n)) (exchange_left small a b c).
Proof.
  intros L. unfold rel, on_pairs, exchange_left. rewrite carries, !value_rename by easy. f_equal.
  apply value_ext_in. now intros u n y (a' & b' & -> & _)%image_terms.
Qed.

Lemma pulled_right g e a b c : b <= c -> rel rule (fun e y z => g e (G a) y z) e (G b) (G c) =
  pulled g e [a; b; c] - value (fun n => pulled g (e + n)) (exchange_right small a b c).
Proof. intros L. unfold rel, on_pairs, exchange_right. now rewrite carries, !value_rename. Qed.

Lemma computes_resolved a b c :
  a <= b <= c -> computes small a b c = true -> resolved rule (G a) (G b) (G c).
Proof.
  intros [Hab Hbc] H g e W. rewrite pulled_left, pulled_right by easy. f_equal. apply Zminus_eq.
  rewrite <- value_minus. pose proof (rising a b Hab). pose proof (rising b c Hbc).
  set (inner := fun t => exists x y z,
                t = [x; y; z] /\ narrower (G a) (G b) (G c) (G x) (G y) (G z)).
  assert (K : forall x y z, G x + G y + G z = G a + G b + G c ->
    G a <= G x <= G c -> G a <= G y <= G c -> G a <= G z <= G c ->
    (x <= y -> supported inner (exchange_left small x y z)) /\
    (y <= z -> supported inner (exchange_right small x y z))).
  { intros x y z S Hx Hy Hz. split; intros L; apply supported_rename, supported_in;
      intros u n t (x' & y' & -> & ?)%image_terms; try easy; do 3 eexists;
      (split; [reflexivity|unfold narrower; lia]). }
  revert H. unfold computes. set (V := minus _ _).
  assert (S : supported inner V) by (apply supported_minus; apply K; lia).
  generalize 20%nat V S. clear V S. intros k. induction k as [|k IH]; intros [|t V] S; try easy.
  cbn [cancels]. revert S. generalize (t :: V). clear t V. intros V S H.
  rewrite <- (IH _) with (2 := H).
  - rewrite value_collect, value_linear. apply value_on. intros t n (x & y & z & -> & N)%S.
    erewrite value_ext by (intros; now rewrite Z.add_assoc).
    destruct (W (e + n) _ _ _ N) as [WL WR]. cbn [exchange_triple]. compare_all.
    + rewrite pulled_left in WL by easy. apply Zminus_eq; auto.
    + rewrite pulled_right in WR by easy. apply Zminus_eq; auto.
    + now rewrite value_basis, Z.add_0_r.
  - rewrite collect_equal. apply supported_linear. intros t n Ht%S.
    pose proof Ht as (x & y & z & -> & N). unfold narrower in N. cbn [exchange_triple].
    compare_all; [apply K; lia..|now apply supported_basis].
Qed.

End Image.

(** ** Narrow gaps *)

Definition below (m : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat m)).

Lemma all_below test m a : forallb test (below m) = true -> 0 <= a < m -> test a = true.
Proof.
  rewrite forallb_forall. intros H Ha. apply H, in_map_iff. exists (Z.to_nat a).
  rewrite in_seq. lia.
Qed.

Lemma small_overlaps l n a b c : 1 <= l <= 3 -> 1 <= n <= 3 ->
  0 <= a < l * n -> a <= b < a + l * n -> b <= c < b + l * n ->
  computes (bead_exchange l n) a b c = true.
Proof.
  intros Hl Hn Ha Hb Hc.
  assert (H : forallb (fun l => forallb (fun n => let gaps := below ((l + 1) * (n + 1)) in
    forallb (fun a => forallb (fun i => forallb (fun j =>
      computes (bead_exchange (l + 1) (n + 1)) a (a + i) (a + i + j)) gaps) gaps) gaps)
    (below 3)) (below 3) = true) by vm_cast_no_check (eq_refl true).
  apply (all_below _ _ (l - 1)), (all_below _ _ (n - 1)) in H; try lia. cbv zeta in H.
  rewrite !Z.sub_add in H.
  apply (all_below _ _ a), (all_below _ _ (b - a)), (all_below _ _ (c - b)) in H; try lia.
  now rewrite !Zplus_minus in H.
Qed.

(** q lists m of the numbers from 0 to n − 1, in increasing order. *)
Definition lists (m n : Z) (q : Z -> Z) :=
  (forall i, 0 <= i < m -> 0 <= q i < n) /\ forall i j, 0 <= i < j -> j < m -> q i < q j.

Lemma three_residues n a b c : 0 < n -> exists m q, 1 <= m <= 3 /\ lists m n q /\
  forall w, w = a \/ w = b \/ w = c -> exists i, 0 <= i < m /\ q i = w mod n.
Proof.
  intros Hn. assert (S : exists x y z, 0 <= x <= y /\ y <= z < n /\
    forall w, w = a \/ w = b \/ w = c -> w mod n = x \/ w mod n = y \/ w mod n = z).
  { generalize (Z.mod_pos_bound a n Hn) (Z.mod_pos_bound b n Hn) (Z.mod_pos_bound c n Hn). intros.
    set (x := Z.min (a mod n) (Z.min (b mod n) (c mod n))).
    set (z := Z.max (a mod n) (Z.max (b mod n) (c mod n))).
    exists x, (a mod n + b mod n + c mod n - x - z), z. do 2 (split; [lia|]).
    intros w [->|[->| ->]]; lia. }
  destruct S as (x & y & z & Hx & Hz & S).
  assert (exists m, m = 1 /\ x = z \/ m = 2 /\ x < z /\ (y = x \/ y = z) \/ m = 3 /\ x < y < z)
    as [m M] by (destruct (Z.eq_dec x z); [exists 1|destruct (Z.eq_dec x y), (Z.eq_dec y z);
                 [exists 2..|exists 3]]; lia).
  exists m, (fun i => if i =? 0 then x else if i =? m - 1 then z else y).
  split; [lia|]. split; [split; intros; compare_all; lia|]. intros w Hw%S.
  destruct (Z.eq_dec (w mod n) x); [exists 0|destruct (Z.eq_dec (w mod n) z);
    [exists (m - 1)|exists 1]]; compare_all; lia.
Qed.

(** Move the position of a bead by p, and its label by q. *)
Definition stretch (m n : Z) (p q : Z -> Z) (A : Z) : Z := bead n (p (A / m)) (q (A mod m)).

Lemma stretch_bead m n p q a c : 0 <= c < m -> stretch m n p q (bead m a c) = bead n (p a) (q c).
Proof. intros H. unfold stretch. now rewrite position_bead, label_bead. Qed.

Lemma stretch_increasing m n p q : 0 < m -> lists m n q -> (forall a b, a < b -> p a < p b) ->
  forall A B, A < B -> stretch m n p q A < stretch m n p q B.
Proof.
  intros Hm [R Q] P A B. destruct (bead_split m A Hm) as (a & c & -> & Hc).
  destruct (bead_split m B Hm) as (b & d & -> & Hd). rewrite !stretch_bead, !bead_less by auto.
  intros [|[-> ?]]; [auto|right; split; [|apply Q]; lia].
Qed.

Lemma stretch_periodic m n p q j t : 0 < m -> (forall a, p (a + j) = p a + t) ->
  forall A, stretch m n p q (A + j * m) = stretch m n p q A + t * n.
Proof. intros Hm P A. unfold stretch, bead. rewrite Z_mod_plus_full, Z.div_add, P; lia. Qed.

Lemma stretch_carries l0 n0 l n p q : 0 < l0 -> 0 < n0 -> lists n0 n q ->
  (forall a b, a < b -> p a < p b) -> (forall k a, p (a + k * l0) = p a + k * l) ->
  let G := stretch n0 n p q in forall A B, A <= B ->
  bead_exchange l n (G A) (G B) = rename (map G) (bead_exchange l0 n0 A B).
Proof.
  intros Hl Hn [R Q] P T G. subst G.
  assert (E : forall c d, 0 <= c < n0 -> 0 <= d < n0 ->
                          (q c =? q d) = (c =? d) /\ (q c <? q d) = (c <? d)).
  { intros c d Hc Hd. generalize (Q c d) (Q d c) (f_equal q (x := c) (y := d)).
    compare_all; easy || lia. }
  refine (pair_cases l0 n0 _ Hl Hn _ _).
  - intros a c d Hc Hd. rewrite !stretch_bead, !exchange_same by (try apply R; lia).
    destruct (E c d) as [-> _]; try lia. destruct (c =? d); [easy|]. cbn [rename map].
    now rewrite !stretch_bead by lia.
  - intros a c d r k Hc Hd Hr Hk. set (r' := p (a + r) - p a).
    assert (E1 : p (a + r) = p a + r') by lia.
    assert (E2 : p (a + k * l0 + r) = p a + k * l + r') by (rewrite Z.add_shuffle0, T; lia).
    assert (D : 0 < r' <= l /\ drop l r' = drop l0 r).
    { generalize (P a (a + r)) (P (a + r) (a + 1 * l0)) (f_equal p (x := a + r) (y := a + 1 * l0)).
      rewrite T. unfold drop. compare_all; lia. }
    rewrite !stretch_bead, E2, !exchange_apart, (proj2 D) by (auto; lia). unfold with_R.
    destruct (E c d Hc Hd) as [-> ->].
    destruct (c =? d), (c <? d), (k =? 0); cbn [rename times map app];
      now rewrite !stretch_bead, ?E2, ?E1, ?T by easy.
Qed.

Section Beads.
Context {l n : Z} (Hl : 2 <= l) (Hn : 0 < n).

Lemma narrow_resolved A B C :
  A <= B < A + l * n -> B <= C < B + l * n -> resolved (bead_exchange l n) A B C.
Proof.
  destruct (three_residues n A B C Hn) as (n0 & q & Hn0 & Q & Labels).
  destruct (three_residues l (A / n) (B / n) (C / n)) as (l0 & res & Hl0 & R & Residues); [lia|].
  set (p := stretch l0 l (fun t => t + A / n / l) res). set (G := stretch n0 n p q).
  assert (P : forall a b, a < b -> p a < p b) by (apply stretch_increasing; auto; lia).
  assert (T : forall k a, p (a + k * l0) = p a + k * l) by (intros k; apply stretch_periodic; lia).
  assert (M : forall a b, a < b -> G a < G b) by (apply stretch_increasing; auto; lia).
  assert (M' : forall a b, a <= b -> G a <= G b).
  { intros a b [H%M| ->]%Z.lt_eq_cases; lia. }
  assert (TG : forall a, G (a + l0 * n0) = G a + l * n).
  { apply stretch_periodic; [lia|]. intros a. generalize (T 1 a). now rewrite !Z.mul_1_l. }
  assert (Onto : forall W, W = A \/ W = B \/ W = C ->
                 exists w, G w = W /\ (W = A -> 0 <= w < l0 * n0)).
  { intros W H. destruct (Labels W H) as (j & Hj & Ej).
    destruct (Residues (W / n)) as (i & Hi & Ei); [intuition congruence|].
    exists (bead n0 (bead l0 (W / n / l - A / n / l) i) j). split.
    - unfold G, p. rewrite !stretch_bead, Ei, Ej, Z.sub_add by easy. unfold bead.
      rewrite (Z.mul_comm _ l), <- Z.div_mod, Z.mul_comm, <- Z.div_mod; lia.
    - intros ->. rewrite Z.sub_diag. unfold bead. clear - Hi Hj. nia. }
  destruct (Onto A) as (a & Ea & Ha), (Onto B) as (b & Eb & _), (Onto C) as (c & Ec & _); auto.
  intros HB HC. assert (Gaps : a <= b < a + l0 * n0 /\ b <= c < b + l0 * n0).
  { generalize (M b a) (M c b) (M' (a + l0 * n0) b) (M' (b + l0 * n0) c). rewrite !TG. lia. }
  rewrite <- Ea, <- Eb, <- Ec.
  apply (computes_resolved (small := bead_exchange l0 n0) (bead_inward Hl Hn) M'); [|lia|].
  - apply stretch_carries; auto; lia.
  - apply small_overlaps; lia.
Qed.

(** ** Shifting positions by l *)

Lemma bead_shift a c : bead n a c + l * n = bead n (a + l) c.
Proof. unfold bead. lia. Qed.

Lemma bead_shift_both h e A B : A <= B ->
  rel (bead_exchange l n) (fun e a b => h e (a + l * n) (b + l * n)) e A B =
  rel (bead_exchange l n) h e (A + l * n) (B + l * n).
Proof.
  revert A B. refine (pair_cases l n _ _ Hn _ _); [lia| |].
  - intros a c d Hc Hd. rewrite !bead_shift, !rel_same by lia. unfold labelled.
    now rewrite !bead_shift.
  - intros a c d r k Hc Hd Hr Hk. rewrite !bead_shift, !(rel_apart l n _ e _ c d r k) by lia.
    unfold half. rewrite !on_pairs_R. unfold labelled. rewrite !bead_shift.
    now rewrite !(Z.add_shuffle0 _ r l), !(Z.add_shuffle0 a (k * l) l).
Qed.

Lemma half_shift_either h c d r e a b :
  half l n (fun e a b => h e a (b + l * n) + h e (a + l * n) b) c d r e a b =
  half l n h c d r e a (b + l) + half l n h c d r e (a + l) b.
Proof.
  unfold half. rewrite !on_pairs_R. unfold labelled. rewrite !bead_shift, !(Z.add_shuffle0 _ r l).
  compare_all; lia.
Qed.

Lemma bead_shift_either h e A B : A <= B ->
  (forall d A' B', A < A' <= B' -> A' + B' = A + B + l * n ->
                   rel (bead_exchange l n) h d A' B' = 0) ->
  rel (bead_exchange l n) (fun e a b => h e a (b + l * n) + h e (a + l * n) b) e A B =
  rel (bead_exchange l n) h e A (B + l * n).
Proof.
  revert A B. refine (pair_cases l n _ _ Hn _ _); [lia| |].
  - intros a c d Hc Hd H. specialize (H (e + 1) (bead n a d) (bead n (a + l) c)).
    revert H. rewrite bead_shift, rel_same, !(rel_apart l n h _ a _ _ l 0) by lia.
    unfold half, drop. rewrite !on_pairs_R, !Z.eqb_refl. unfold labelled.
    rewrite !bead_shift, !Z.add_0_r. replace (e + 1 + 1) with (e + 2) by lia.
    compare_all; [subst; lia|]. intros K. lapply K; [|rewrite <- Z.nlt_ge, !bead_less; lia].
    unfold bead. lia.
  - intros a c d r k Hc Hd Hr Hk H.
    rewrite bead_shift, (rel_apart l n _ e a c d r k), (rel_apart l n h e a c d r (k + 1)),
      !half_shift_either by lia.
    destruct (Z.eqb_spec k 0) as [->|]; [compare_all; lia_on3 (half l n h c d r)|].
    assert (K : rel (bead_exchange l n) h e (bead n (a + l) c) (bead n (a + k * l + r) d) = 0).
    { apply H; [rewrite <- Z.nlt_ge, !bead_less by easy; nia|unfold bead; lia]. }
    revert K. rewrite (rel_apart l n h e _ c d r (k - 1)) by lia.
    compare_all; [replace k with 1 by lia|]; lia_on3 (half l n h c d r).
Qed.

Theorem bead_confluent : confluent (bead_exchange l n).
Proof.
  split; [now apply bead_inward|].
  apply (narrow_suffice (L := l * n));
    auto using bead_shift_both, bead_shift_either, narrow_resolved.
  nia.
Qed.

End Beads.
