/** The file of the workspace that gets the time at which a picture was drawn. */
export const PICTURE_STAMP = '.picture-drawn';
