(** * Which wedges an exchange can lead to

    An exchange permutes the entries, or moves two of them towards each other and swaps their
    residues. This file lists what those moves keep, and what they lower. *)

From GoodmanWenzl Require Import Spec Vectors Relations.

Inductive reach (l : Z) : list Z -> list Z -> Prop :=
| reach_permute x y : Permutation x y -> reach l x y
| reach_squeeze a b r q : 0 < r < l -> a < b -> a mod l = b mod l ->
    reach l (a :: b + r :: q) (b :: a + r :: q)
| reach_trans x y z : reach l x y -> reach l y z -> reach l x z.

Definition total (g : Z -> Z) (x : list Z) : Z := sum (map g x).
Definition norm : list Z -> Z := total (fun a => a * a).

Lemma total_cons g a x : total g (a :: x) = g a + total g x.
Proof. reflexivity. Qed.

Lemma total_app g x y : total g (x ++ y) = total g x + total g y.
Proof. unfold total. now rewrite map_app, sum_app. Qed.

Lemma total_permutation g x y : Permutation x y -> total g x = total g y.
Proof. intros H. now apply sum_permutation, Permutation_map. Qed.

Lemma norm_nonnegative x : 0 <= norm x.
Proof. unfold norm. induction x; [easy|]. rewrite total_cons. nia. Qed.

Lemma reach_refl l x : reach l x x.
Proof. now apply reach_permute. Qed.

Lemma pair_to_front (p q : list Z) a b : Permutation (p ++ a :: b :: q) (a :: b :: p ++ q).
Proof. now rewrite <- !Permutation_middle. Qed.

(** The terms of an exchange are reached, and have a larger entry on the left. *)
Lemma exchange_terms l p a b q c e y : 2 <= l -> a <= b ->
  In (c ·v^ e · y) (exchange_between l p a b q) ->
  reach l (p ++ a :: b :: q) y /\
  exists a' b', y = p ++ a' :: b' :: q /\ a < a' <= b /\ a' + b' = a + b.
Proof.
  intros Hl H. destruct (gap_split l a b) as (r & n & E & Hr & Hn); try lia.
  unfold exchange_between, exchange. rewrite <- (Z.mod_unique (b - a) l n r) by lia.
  assert (S : forall a b, reach l (p ++ a :: b :: q) (p ++ b :: a :: q))
    by (intros; apply reach_permute, Permutation_app_head, perm_swap).
  assert (0 <= n * l) by nia.
  assert (Q : r <> 0 -> r <> b - a -> reach l (p ++ a :: b :: q) (p ++ b - r :: a + r :: q)).
  { intros. eapply reach_trans; [apply reach_permute, pair_to_front|].
    eapply reach_trans; [|apply reach_permute; symmetry; apply pair_to_front].
    rewrite <- (Z.sub_add r b) at 1. apply reach_squeeze; try lia.
    replace (b - r) with (a + n * l) by lia. now rewrite Z_mod_plus_full. }
  compare_all; cbn [rename map In app]; intros I;
    repeat destruct I as [I|I]; try easy; injection I as _ _ <-;
    (split; [eauto using reach_trans|do 2 eexists; split; [reflexivity|lia]]).
Qed.

Lemma reach_length l x y : reach l x y -> length y = length x.
Proof. induction 1; [symmetry; now apply Permutation_length|easy|congruence]. Qed.

Lemma reach_sum l x y : reach l x y -> sum y = sum x.
Proof. induction 1; [symmetry; now apply sum_permutation|rewrite !sum_cons|]; lia. Qed.

Lemma reach_residues l x y :
  reach l x y -> Permutation (map (fun a => a mod l) x) (map (fun a => a mod l) y).
Proof.
  induction 1 as [| a b r q _ _ H|]; [now apply Permutation_map| |etransitivity; eauto].
  cbn [map]. now rewrite H, (congruent_add l a b r H).
Qed.

Lemma reach_norm l x y : reach l x y -> norm y <= norm x.
Proof.
  unfold norm. induction 1 as [x y H| |]; [now rewrite (total_permutation _ x y H)| |lia].
  rewrite !total_cons. nia.
Qed.

(** A lower bound on the entries is kept. *)
Lemma reach_bound l m x y : reach l x y -> Forall (Z.le m) x -> Forall (Z.le m) y.
Proof.
  induction 1 as [x y H| |]; [now apply Permutation_Forall| |auto].
  rewrite !Forall_cons_iff. intuition lia.
Qed.

(** So is a property of the residues. *)
Lemma reach_classes l (P : Z -> Prop) x y : (forall a b, a mod l = b mod l -> P a -> P b) ->
  reach l x y -> Forall P x -> Forall P y.
Proof.
  intros HP. induction 1 as [x y H|a b r q _ _ H|]; [now apply Permutation_Forall| |auto].
  rewrite !Forall_cons_iff. pose proof (eq_sym (congruent_add l a b r H)). intuition eauto.
Qed.

(** ** Decreasing tuples *)

Lemma decreasing_app x y : decreasing (x ++ y) <->
  decreasing x /\ decreasing y /\ Forall (fun a => Forall (fun b => b < a) y) x.
Proof.
  induction x as [|a x IH]; cbn [app decreasing]; [now intuition|].
  rewrite Forall_app, Forall_cons_iff. tauto.
Qed.

Lemma decreasing_cons a b x : decreasing (a :: b :: x) <-> b < a /\ decreasing (b :: x).
Proof.
  cbn [decreasing]. rewrite Forall_cons_iff. intuition.
  eapply Forall_impl; [|eassumption]. cbv beta. lia.
Qed.

Lemma decreasing_snoc x a : decreasing (x ++ [a]) <-> decreasing x /\ Forall (Z.le (a + 1)) x.
Proof.
  rewrite decreasing_app. cbn [decreasing].
  intuition; (eapply Forall_impl; [|eassumption]); intros b; cbv beta;
    rewrite Forall_cons_iff, Forall_nil_iff; lia.
Qed.
