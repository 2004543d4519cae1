export const LAPTOP = { width: 1440, height: 900 };

/** The narrowest screen that the site is made for. */
export const PHONE = { width: 360, height: 740 };
