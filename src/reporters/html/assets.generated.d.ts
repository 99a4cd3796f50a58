// scripts/build-page.js bundles page/ into the module that this file describes.
export const script: string;
export const style: string;
