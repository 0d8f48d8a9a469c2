/** A path on the site that `siteUrl` names. No host of ours serves the icons to everyone. */
export const DEFAULT_SOCIAL_ICONS_BASE_URL = '/wp-content/plugins/broadsheet/assets/social';

/** WordPress's other services have icons in every style too. */
export const SOCIAL_PLATFORMS = [
	'facebook',
	'twitter',
	'instagram',
	'linkedin',
	'youtube',
	'tiktok',
	'pinterest',
	'email',
	'whatsapp',
	'telegram',
	'discord',
	'snapchat',
	'reddit',
	'github',
	'dribbble',
	'behance',
] as const;
