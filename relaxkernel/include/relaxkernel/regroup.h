/* In a costly loop, cells that go on swap places with finished ones, so as to fill few vectors. */

typedef struct rki_order {
    int cells, count; /* those of the block, and the swaps so far */
    int from, to;     /* the swaps to make now, or to undo */
    int swaps[2][RKI_BLOCK];
} rki_order;

/* Returns how many cells at the front must go on. */
static inline int rki_regroup(rki_order *order, const int *goes_on, int cells, int width) {
    int needed = 0, hole = 0;
    for (int i = 0; i < cells; i++) needed += goes_on[i];
    needed = (needed + width - 1) & -width;
    order->from = order->count;
    for (int i = needed; i < cells; i++) {
        if (!goes_on[i]) continue;
        while (goes_on[hole]) hole++;
        order->swaps[0][order->count] = hole++, order->swaps[1][order->count++] = i;
    }
    order->to = order->count;
    return needed;
}

static inline void rki_swap(const rki_order *order, void *rows, int count, size_t size) {
    const int is_undoing = order->to < order->from;
    for (int k = order->from; k != order->to; k += is_undoing ? -1 : 1) {
        char *a = (char *)rows + size * (size_t)order->swaps[0][k - is_undoing], held[4];
        char *b = (char *)rows + size * (size_t)order->swaps[1][k - is_undoing];
        for (size_t row = 0; row < (size_t)count * size * RKI_BLOCK; row += size * RKI_BLOCK)
            for (size_t at = row; at < row + size; at += 4)
                memcpy(held, a + at, 4), memcpy(a + at, b + at, 4), memcpy(b + at, held, 4);
    }
}
