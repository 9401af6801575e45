(** * The wedge relations, and the functionals that respect them

    A form is a functional that vanishes on every relation. Two vectors are the same wedge,
    [V ~[l] W], if no form tells them apart. The four rules of [exchange] come to two laws that
    need no order between the entries, and these are what later files check. *)

From GoodmanWenzl Require Import Spec Vectors.

Definition pair_functional := Z -> Z -> Z -> Z.

Definition between (phi : functional) (p q : list Z) : pair_functional :=
  fun e a b => phi e (p ++ a :: b :: q).

(** The value of h on v^e·(u_a ∧ u_b − exchange a b). *)
Definition relation (l : Z) (h : pair_functional) (e a b : Z) : Z :=
  let r := (b - a) mod l in
  if a =? b then h e a b
  else if r =? 0 then h e a b + h e b a
  else if r =? b - a then h e a b + h (e - 1) b a
  else h e a b + h (e - 1) b a + h e (b - r) (a + r) + h (e - 1) (a + r) (b - r).

Record laws (l : Z) (h : pair_functional) : Prop := {
  law_congruent : forall e a b, a mod l = b mod l -> h e a b + h e b a = 0;
  law_apart : forall e a b r, a mod l = b mod l -> 0 < r < l ->
    h e a (b + r) + h (e - 1) (b + r) a + h e b (a + r) + h (e - 1) (a + r) b = 0 }.

Definition form (l : Z) (phi : functional) := forall p q, laws l (between phi p q).

Definition same_wedge (l : Z) (V W : vector) := forall phi, form l phi -> value phi V = value phi W.
Notation "V ~[ l ] W" := (same_wedge l V W) (at level 70, format "V  ~[ l ]  W").

(** ** Residues *)

Lemma congruent_multiple l a b : 0 < l -> a mod l = b mod l -> exists n, b = a + n * l.
Proof.
  intros Hl H. exists (b / l - a / l).
  pose proof (Z.div_mod a l). pose proof (Z.div_mod b l). lia.
Qed.

Lemma congruent_add l a b r : a mod l = b mod l -> (a + r) mod l = (b + r) mod l.
Proof. intros H. now rewrite <- Zplus_mod_idemp_l, H, Zplus_mod_idemp_l. Qed.

(** The residue of a + r, in a shape that [lia] can use. *)
Lemma residue_add l a r : 0 <= r < l -> 0 <= a mod l < l /\ 0 <= (a + r) mod l < l /\
  ((a + r) mod l = a mod l + r \/ (a + r) mod l = a mod l + r - l).
Proof.
  intros H. pose proof (Z.mod_pos_bound a l). pose proof (Z.mod_pos_bound (a + r) l).
  do 2 (split; [lia|]). pose proof (Z.div_mod a l).
  destruct (Z_lt_dec (a mod l + r) l); [left|right]; symmetry.
  - apply Z.mod_unique with (a / l); lia.
  - apply Z.mod_unique with (a / l + 1); lia.
Qed.

Lemma gap_split l a b : 0 < l -> a <= b -> exists r n, b = a + r + n * l /\ 0 <= r < l /\ 0 <= n.
Proof.
  intros Hl H. exists ((b - a) mod l), ((b - a) / l). pose proof (Z.div_mod (b - a) l).
  pose proof (Z.mod_pos_bound (b - a) l). pose proof (Z.div_pos (b - a) l). lia.
Qed.

(** ** The four rules *)

Section Rules.
Context {l : Z} (Hl : 2 <= l).

Lemma relation_equal h e a b : a = b -> relation l h e a b = h e a b.
Proof. intros ->. unfold relation. now rewrite Z.eqb_refl. Qed.

Lemma relation_congruent n h e a b :
  b = a + n * l -> 0 < n -> relation l h e a b = h e a b + h e b a.
Proof.
  intros E Hn. unfold relation. rewrite <- (Z.mod_unique (b - a) l n 0) by lia.
  assert (0 < n * l) by nia. now compare_all.
Qed.

Lemma relation_near h e a b : 0 < b - a < l -> relation l h e a b = h e a b + h (e - 1) b a.
Proof. intros H. unfold relation. rewrite Z.mod_small by lia. now compare_all. Qed.

Lemma relation_far r n h e a b : b = a + r + n * l -> 0 < r < l -> 0 < n ->
  relation l h e a b = h e a b + h (e - 1) b a + h e (b - r) (a + r) + h (e - 1) (a + r) (b - r).
Proof.
  intros E Hr Hn. unfold relation. rewrite <- (Z.mod_unique (b - a) l n r) by lia.
  assert (0 < n * l) by nia. now compare_all.
Qed.

Lemma relation_exchange phi e p a b q : relation l (between phi p q) e a b =
  phi e (p ++ a :: b :: q) - value (fun n => phi (e + n)) (exchange_between l p a b q).
Proof.
  unfold relation, exchange_between, exchange, between. rewrite value_rename.
  compare_all; cbn [value app]; rewrite ?Z.add_0_r; change (e + -1) with (e - 1); lia.
Qed.

(** The two laws imply the four rules. *)
Lemma laws_relation h e a b : laws l h -> a <= b -> relation l h e a b = 0.
Proof.
  intros [A B] H. destruct (gap_split l a b) as (r & n & -> & Hr & Hn); try lia.
  assert (C : a mod l = (a + n * l) mod l) by now rewrite Z_mod_plus_full.
  destruct (Z.eq_dec r 0) as [->|], (Z.eq_dec n 0) as [->|].
  - rewrite relation_equal by lia. generalize (A e _ _ C). lia_on3 h.
  - rewrite (relation_congruent n) by lia. generalize (A e _ _ C). lia_on3 h.
  - rewrite relation_near by lia. generalize (B e _ _ r C). lia_on3 h.
  - rewrite (relation_far r n) by lia. generalize (B e _ _ r C). lia_on3 h.
Qed.

(** The four rules imply the two laws. *)
Lemma relation_laws h : (forall e a b, a <= b -> relation l h e a b = 0) -> laws l h.
Proof.
  intros H. split.
  - assert (A : forall e a n, 0 <= n -> h e a (a + n * l) + h e (a + n * l) a = 0).
    { intros e a n Hn. generalize (H e a (a + n * l) ltac:(nia)). destruct (Z.eq_dec n 0) as [->|].
      - rewrite relation_equal by lia. lia_on3 h.
      - now rewrite (relation_congruent n) by lia. }
    intros e a b [n ->]%congruent_multiple; [|lia].
    generalize (A e a n) (A e (a + n * l) (- n)). lia_on3 h.
  - intros e a b r [n ->]%congruent_multiple Hr; [|lia].
    assert (B : forall a n, 0 <= n -> h e a (a + n * l + r) + h (e - 1) (a + n * l + r) a
                  + h e (a + n * l) (a + r) + h (e - 1) (a + r) (a + n * l) = 0).
    { clear a n. intros a n Hn. generalize (H e a (a + n * l + r) ltac:(nia)).
      destruct (Z.eq_dec n 0) as [->|].
      - rewrite relation_near by lia. lia_on3 h.
      - rewrite (relation_far r n) by lia. lia_on3 h. }
    generalize (B a n) (B (a + n * l) (- n)). lia_on3 h.
Qed.

Lemma form_exchange phi e p a b q : form l phi -> a <= b ->
  value (fun n => phi (e + n)) (exchange_between l p a b q) = phi e (p ++ a :: b :: q).
Proof.
  intros F H. generalize (laws_relation _ e a b (F p q) H). rewrite relation_exchange. lia.
Qed.

(** Rewriting does not change the wedge. *)
Lemma rewrites_same_wedge V W : rewrites l V W -> V ~[l] W.
Proof.
  intros H phi F. induction H; [now apply equal_value| |congruence].
  now rewrite value_app, value_times, form_exchange.
Qed.

End Rules.

(** ** New forms from old *)

Lemma laws_ext l h g : (forall e a b, h e a b = g e a b) -> laws l g -> laws l h.
Proof. intros E [A B]. split; intros; rewrite !E; auto. Qed.

Lemma laws_0 l : laws l (fun _ _ _ => 0).
Proof. now split. Qed.

Lemma laws_add l h g : laws l h -> laws l g -> laws l (fun e a b => h e a b + g e a b).
Proof.
  intros [A B] [A' B']. split.
  - intros e a b H. generalize (A e a b H) (A' e a b H). lia.
  - intros e a b r H Hr. generalize (B e a b r H Hr) (B' e a b r H Hr). lia.
Qed.

(** The laws survive a factor c·v^n that depends only on the two residues, in either order. *)
Lemma laws_factor l (c n : Z -> Z -> Z) h :
  (forall a b, c a b = c b a) -> (forall a b, n a b = n b a) ->
  (forall a a' b, a mod l = a' mod l -> c a b = c a' b /\ n a b = n a' b) ->
  laws l h -> laws l (fun e a b => c a b * h (e + n a b) a b).
Proof.
  intros Sc Sn R [A B]. split.
  - intros e a b H. rewrite (Sc b), (Sn b), <- Z.mul_add_distr_l, A by easy. lia.
  - intros e a b r H Hr. rewrite (Sc (b + r)), (Sn (b + r)), (Sc (a + r)), (Sn (a + r)).
    destruct (R a b (a + r) H) as [<- <-], (R _ _ a (congruent_add l a b r H)) as [Ec En].
    rewrite (Sc a (b + r)), (Sn a (b + r)), <- Ec, <- En, (Sc _ a), (Sn _ a).
    rewrite <- !Z.mul_add_distr_l. apply Z.mul_eq_0. right.
    generalize (B (e + n a (a + r)) a b r H Hr). lia_on3 h.
Qed.

Lemma laws_mul l c h : laws l h -> laws l (fun e a b => c * h e a b).
Proof. intros [A B]. split; intros; rewrite <- !Z.mul_add_distr_l, ?A, ?B by easy; lia. Qed.

Lemma laws_shift l n h : laws l h -> laws l (fun e => h (e + n)).
Proof.
  intros [A B]. split; [auto|]. intros e a b r H Hr. generalize (B (e + n) a b r H Hr). lia_on3 h.
Qed.

(** A sum of functionals that obey the laws obeys them. *)
Lemma laws_value l (h : Z -> list Z -> pair_functional) V :
  (forall n x, laws l (h n x)) -> laws l (fun e a b => value (fun n x => h n x e a b) V).
Proof.
  intros H. induction V as [|[c n x] V IH]; cbn [value]; [apply laws_0|].
  auto using laws_add, laws_mul.
Qed.

Lemma form_shift l phi n : form l phi -> form l (fun e => phi (n + e)).
Proof.
  intros F p q. eapply laws_ext, (laws_shift l n), (F p q).
  intros. unfold between. now rewrite Z.add_comm.
Qed.

Lemma form_cons l phi a : form l phi -> form l (fun e x => phi e (a :: x)).
Proof. intros F p q. exact (F (a :: p) q). Qed.

Lemma form_snoc l phi a : form l phi -> form l (fun e x => phi e (x ++ [a])).
Proof.
  intros F p q. eapply laws_ext, (F p (q ++ [a])). intros. unfold between. now rewrite <- app_assoc.
Qed.

(** ** Being the same wedge is a congruence *)

#[export] Instance same_wedge_equivalence l : Equivalence (same_wedge l).
Proof.
  split; [easy| |]; [intros V W H phi F|intros U V W H H' phi F]; now rewrite H, ?H'.
Qed.

#[export] Instance equal_same_wedge l : subrelation equal (same_wedge l).
Proof. intros V W H phi _. now apply equal_value. Qed.

#[export] Instance app_wedge l :
  Proper (same_wedge l ==> same_wedge l ==> same_wedge l) (@app term).
Proof. intros V V' HV W W' HW phi F. now rewrite !value_app, HV, HW. Qed.

#[export] Instance times_wedge l c e : Proper (same_wedge l ==> same_wedge l) (times c e).
Proof. intros V W H phi F. rewrite !value_times. f_equal. now apply H, form_shift. Qed.
