/** Whether this is `npm run test:long`, which adds what takes too long for every commit. */
export const IS_LONG = process.env.MODE === 'long';
