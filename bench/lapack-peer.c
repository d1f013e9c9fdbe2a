// Native peers: `lapack-peer dgemm|dgtsv N RUNS`. Doubles come in on stdin. Out on stdout go the
// milliseconds of each run, and then the result. Like ours, a run allocates the result that it returns.
// `lapack-peer batch N SYSTEMS RUNS` is dgtsv on given right-hand sides, which it overwrites, as ours does.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void dgemm_(const char *, const char *, const int *, const int *, const int *, const double *, const double *,
            const int *, const double *, const int *, const double *, double *, const int *);
void dgtsv_(const int *, const int *, double *, double *, double *, double *, const int *, int *);

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void stop(const char *reason) {
  fprintf(stderr, "%s\n", reason);
  exit(1);
}

static double *zeros(size_t count) {
  double *numbers = calloc(count, sizeof(double));
  if (!numbers) stop("Out of memory.");
  return numbers;
}

// AB by rows is BA by columns.
static double *product(int n, const double *input) {
  const double one = 1, zero = 0;
  double *c = zeros((size_t)n * n);
  dgemm_("N", "N", &n, &n, &n, &one, input + (size_t)n * n, &n, input, &n, &zero, c, &n);
  return c;
}

// The inverse, by columns, `width` of them to a call. They are zeroed just before it, and so are in the cache.
static double *inverse(int n, const double *diagonals, int width) {
  double *x = malloc((size_t)n * n * sizeof(double)), *work = zeros(3 * n);
  if (!x) stop("Out of memory.");
  for (int first = 0; first < n; first += width) {
    int count = n - first < width ? n - first : width, info;
    memset(x + (size_t)first * n, 0, (size_t)count * n * sizeof(double));
    for (int j = first; j < first + count; j++) x[(size_t)j * n + j] = 1;
    memcpy(work, diagonals, 3 * n * sizeof(double));
    dgtsv_(&n, &count, work, work + n, work + 2 * n, x + (size_t)first * n, &n, &info);
    if (info != 0) stop("dgtsv failed.");
  }
  free(work);
  return x;
}

// dgtsv strides across all its right-hand sides, so a few at a time can be faster than all at once.
static int fastest_width(int n, const double *diagonals) {
  const int widths[] = {4, 8, 16, 32, 128, n};
  int best = n;
  double least = 1e300;
  for (int k = 0; k < 12; k++) {
    double start = milliseconds();
    free(inverse(n, diagonals, widths[k % 6]));
    double taken = milliseconds() - start;
    if (taken < least) least = taken, best = widths[k % 6];
  }
  return best;
}

// One call for all the systems, with their columns `lead` apart in x. Only the call is timed.
static double solve_batch(int n, int systems, const double *input, double *x, int lead) {
  double *work = zeros(3 * n);
  memcpy(work, input, 3 * n * sizeof(double));
  for (size_t j = 0; j < (size_t)systems; j++) memcpy(x + j * lead, input + (3 + j) * n, n * sizeof(double));
  int info;
  double start = milliseconds();
  dgtsv_(&n, &systems, work, work + n, work + 2 * n, x, &lead, &info);
  double taken = milliseconds() - start;
  if (info != 0) stop("dgtsv failed.");
  free(work);
  return taken;
}

// Columns a power of two apart fight over the same lines of the cache, so the best padding is found first.
static int batch(int n, int systems, int runs) {
  const size_t length = (3 + (size_t)systems) * n;
  const int paddings[] = {0, 1, 8, 24};
  double *input = zeros(length), *x = zeros((size_t)(n + paddings[3]) * systems), least = 1e300;
  if (fread(input, sizeof(double), length, stdin) != length) stop("Too little input.");
  int lead = n;
  for (int k = 0; k < 8; k++) {
    double taken = solve_batch(n, systems, input, x, n + paddings[k % 4]);
    if (taken < least) least = taken, lead = n + paddings[k % 4];
  }
  for (int run = 0; run < runs; run++) {
    double taken = solve_batch(n, systems, input, x, lead);
    fwrite(&taken, sizeof(double), 1, stdout);
  }
  for (size_t j = 0; j < (size_t)systems; j++) fwrite(x + j * lead, sizeof(double), n, stdout);
  return 0;
}

int main(int count, char **arguments) {
  if (count == 5 && strcmp(arguments[1], "batch") == 0)
    return batch(atoi(arguments[2]), atoi(arguments[3]), atoi(arguments[4]));
  if (count != 4) stop("Usage: lapack-peer dgemm|dgtsv N RUNS, or lapack-peer batch N SYSTEMS RUNS");
  const int multiplies = strcmp(arguments[1], "dgemm") == 0, n = atoi(arguments[2]), runs = atoi(arguments[3]);
  const size_t length = multiplies ? 2 * (size_t)n * n : 3 * (size_t)n;
  double *input = zeros(length), *result = NULL;
  if (fread(input, sizeof(double), length, stdin) != length) stop("Too little input.");

  const int width = multiplies ? 0 : fastest_width(n, input);
  for (int run = -2; run < runs; run++) {
    free(result);
    double start = milliseconds();
    result = multiplies ? product(n, input) : inverse(n, input, width);
    double taken = milliseconds() - start;
    if (run >= 0) fwrite(&taken, sizeof(double), 1, stdout);
  }
  fwrite(result, sizeof(double), (size_t)n * n, stdout);
  return 0;
}
