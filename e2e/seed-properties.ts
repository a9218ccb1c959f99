import fc from 'fast-check';

// Every run tries the same cases, unless ROOKERY_TEST_SEED asks for others.
fc.configureGlobal({ seed: Number(process.env.ROOKERY_TEST_SEED ?? 1) });
