import { defined, type JsonObject } from '../../compiler/json';
import services from '../../compiler/renderers/social-services.json';
import { SOCIAL_ICON_STYLES } from '../../compiler/renderers/social-styles';
import { listOf, oneOf, text } from '../../defaults/check';
import { shape } from '../options';
import { SOCIAL_PLATFORMS } from '../social';
import type { Block } from '../types';
import { container, toBlock } from './save';
import type { SocialIcon } from './values';

const knownPlatform = oneOf( ...new Set( [ ...SOCIAL_PLATFORMS, ...Object.keys( services ) ] ) );
const checkIcons = listOf( shape( { platform: knownPlatform, url: text, label: text }, 'platform', 'url' ) );

export function socialLinks( attributes: JsonObject, { icons = [], iconStyle }: JsonObject ): Block {
	checkIcons( icons, 'social.icons' );
	const className =
		iconStyle === undefined
			? undefined
			: `is-style-${ oneOf( ...SOCIAL_ICON_STYLES )( iconStyle, 'social.iconStyle' ) }`;
	const links = ( icons as SocialIcon[] ).map( ( { platform, url, label } ) =>
		toBlock( 'core/social-link', defined( { url, service: platform === 'email' ? 'mail' : platform, label } ) )
	);
	return container( 'core/social-links', defined( { ...attributes, className } ), links, { name: 'ul' } );
}
